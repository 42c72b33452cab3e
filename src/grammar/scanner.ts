import { colord } from "colord";
import type { Marking } from "./alphabet.js";
import { asTyped } from "./pasted.js";
import type { Span } from "./span.js";

/** One symbol of a written word. */
export interface Token {
  readonly name: Span;
  readonly parameters: readonly Span[];
  readonly marking?: Marking;
}

const LONG_NAME = /^\p{L}[\p{L}\p{M}\p{N}_]+$/u;
const LONGEST_NAME = 64;
const CHARACTER = /\p{RI}{2}|[^](?:\p{M}|\p{EMod}|\u200d\p{ExtPict}){0,30}/uy;
const COLOR = /\((\d+),(\d+),(\d+)\)/y;
const NUMBER = String.raw`-?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?`;
const STROKE = new RegExp(String.raw`\{(${NUMBER})(?:,(${NUMBER}))?\}`, "y");

function matchAt(pattern: RegExp, { text }: Span, index: number): RegExpExecArray | null {
  pattern.lastIndex = index;
  return pattern.exec(text);
}

/** Splits written words into symbols. */
export class Scanner {
  /** Symbols that some rule takes with three parameters: three numbers after them are no colour. */
  readonly takesThree = new Set<string>();
  private readonly names = new Set<string>();
  private nameLengths: number[] = [];

  /** Makes a name of several letters one symbol. */
  declare(name: Span): void {
    if (!LONG_NAME.test(name.text)) return;
    if (name.text.length > LONGEST_NAME) throw name.error(`This name has over ${LONGEST_NAME} letters. Shorten it.`);
    this.names.add(name.text);
    this.nameLengths = [...new Set([...this.nameLengths, name.text.length])].sort((a, b) => b - a);
  }

  scan(written: Span): Token[] {
    const word = withoutSpaces(asTyped(written));
    const tokens: Token[] = [];
    for (let i = 0; i < word.text.length;) {
      const marked = readMarking(word, i);
      const name = marked?.name ?? word.slice(i, i + this.lengthAt(word, i));
      if (name.text === ")") throw name.error('This ")" closes nothing. Remove it, or add a "(".');
      if (/^[\p{Cc}\p{Cs}\ufffd]/u.test(name.text)) {
        throw name.error(
          "This character is unprintable or was lost when the file was saved. Type it again, and save as UTF-8.",
        );
      }
      i += name.text.length;
      const takesParameters =
        !marked &&
        word.text[i] === "(" &&
        !"[]".includes(name.text) &&
        (this.takesThree.has(name.text) || !matchAt(COLOR, word, i));
      if (name.text === "(" || (takesParameters && word.closing(i) < 0))
        throw strayParenthesis(word, takesParameters ? i : i - 1);
      const end = takesParameters ? word.closing(i) + 1 : i;
      tokens.push({
        name,
        parameters: takesParameters ? word.slice(i + 1, end - 1).split(/,/g) : [],
        marking: marked?.marking,
      });
      i = end;
    }
    return tokens;
  }

  private lengthAt(word: Span, index: number): number {
    const long = this.nameLengths.find(
      (length) => index + length <= word.text.length && this.names.has(word.text.slice(index, index + length)),
    );
    return long ?? matchAt(CHARACTER, word, index)?.[0].length ?? 1;
  }
}

/** A space between two values in parentheses stays, so that "1 2" is an error and not twelve. */
function withoutSpaces(word: Span): Span {
  let depth = 0;
  return word
    .replace(/ {2,}/g, () => " ")
    .replace(/(?<=[(,]) | (?=[),])/g, () => "")
    .replace(/[() ]/g, (match) => {
      if (match !== " ") depth += match === "(" ? 1 : -1;
      return depth > 0 ? match : match.trim();
    });
}

function strayParenthesis(word: Span, index: number): Error {
  return word.closing(index) < 0
    ? word.error('This "(" is never closed. Add a ")".', index)
    : word.error(
        "Parentheses hold a symbol's parameters, like F(2), or a colour of three whole numbers from 0 to 255, like (0,128,0). Write one of those.",
        index,
      );
}

function readMarking(word: Span, index: number): { name: Span; marking: Marking } | undefined {
  const match = matchAt(COLOR, word, index) ?? matchAt(STROKE, word, index);
  if (!match) return undefined;
  const name = word.slice(index, index + match[0].length);
  const numbers = match.slice(1).filter(Boolean).map(Number);
  if (numbers.length === 3) {
    if (numbers.some((part) => part > 255))
      throw name.error("This colour is out of range. Keep each part from 0 to 255.");
    const [r, g, b] = numbers;
    return { name, marking: { command: "color", color: colord({ r, g, b }).toHex() } };
  }
  if (numbers.some((part) => part < 0 || part === Infinity)) {
    throw name.error("A width or step length must be finite and 0 or more. Write it like {2,10}.");
  }
  return { name, marking: { command: "stroke", width: numbers[0], step: numbers[1] } };
}
