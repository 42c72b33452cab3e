import type { Letter } from "../grammar/alphabet.js";
import { LSystemError } from "../grammar/error.js";
import { placeOf, type LSystem } from "../grammar/system.js";
import { grouped } from "../grammar/wording.js";
import { Derivation, WORDS_ONLY } from "./derivation.js";
import { asciiOf, spellStochastic } from "./spell-ascii.js";
import type { Word } from "./word.js";

/** Long names and numbers could take a word that fits the limits past the longest string that an engine holds. */
const MOST_CHARACTERS = 100_000_000;

export function separatorOf({ settings }: LSystem): string {
  return settings.mode === "sequential" ? " " : "";
}

export function spellSymbol({ name, arity }: Letter, values: Float64Array, valueIndex: number): string {
  if (arity === 0) return name;
  let text = `${name}(${values[valueIndex]}`;
  for (let i = 1; i < arity; i++) text += `,${values[valueIndex + i]}`;
  return `${text})`;
}

/** The first symbols of a word, as many as fit both bounds. */
export function spellSymbols({ alphabet }: LSystem, word: Word, most: number, mostCharacters: number): string[] {
  const symbols: string[] = [];
  for (let i = 0, valueIndex = 0, characters = 0; i < Math.min(word.length, most) && characters < mostCharacters; i++) {
    const letter = alphabet[word.codes[i]];
    symbols.push(spellSymbol(letter, word.values, valueIndex));
    valueIndex += letter.arity;
    characters += symbols[i].length;
  }
  return symbols;
}

/** The final word as text. */
export function derive(system: LSystem): string {
  const decoder = new TextDecoder();
  const ascii = asciiOf(system);
  const whole = ascii && spellStochastic(system, ascii);
  if (whole !== undefined) return whole;
  const derivation = new Derivation(system, WORDS_ONLY);
  const { alphabet } = system;
  const separator = separatorOf(system);
  const pieces: string[] = [];
  let characters = 0;

  const spellAscii = ({ codes, length }: Word, characterOf: Uint8Array): void => {
    const bytes = new Uint8Array(length);
    for (let i = 0; i < length; i++) bytes[i] = characterOf[codes[i]];
    pieces.push(decoder.decode(bytes));
  };
  const spellAny = ({ codes, values, length }: Word): void => {
    for (let i = 0, valueIndex = 0; i < length;) {
      const symbols: string[] = [];
      for (; i < length && symbols.length < 1024; valueIndex += alphabet[codes[i++]].arity) {
        symbols.push(spellSymbol(alphabet[codes[i]], values, valueIndex));
      }
      const piece = symbols.join(separator);
      if ((characters += piece.length) > MOST_CHARACTERS) {
        const message = `The word is past the limit of ${grouped(MOST_CHARACTERS)} characters. Use fewer iterations.`;
        throw new LSystemError(message, placeOf(system, "iterations"));
      }
      pieces.push(piece);
    }
  };
  derivation.expand(derivation.last, (batch) => (ascii ? spellAscii(batch, ascii) : spellAny(batch)));
  return pieces.join(separator);
}
