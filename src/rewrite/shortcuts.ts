import { hasJitter, type LSystem } from "../grammar/system.js";
import { isCountable } from "./traits.js";
import { Word } from "./word.js";

export interface Shortcuts {
  /** How many generations they span; 0 if the rules allow none. */
  readonly depth: number;
  /** What each code becomes in that many generations. */
  readonly words: readonly Uint16Array[];
}

const DEEPEST = 16;

/** Where a letter always becomes the same letters, its last few generations can be worked out once and reused. */
export function shortcuts(system: LSystem, generations: number, mostSymbols: number): Shortcuts {
  const { alphabet, productions } = system;
  if (!isCountable(system) || hasJitter(system) || alphabet.some(({ arity }) => arity > 0))
    return { depth: 0, words: [] };
  let words: Uint16Array[] = alphabet.map((_, code) => Uint16Array.of(code));
  const successors = productions.map((rules) => rules.at(0)?.successors[0].codes);
  let depth = 0;
  for (; depth < Math.min(generations, DEEPEST); depth++) {
    const shorter = words;
    let total = 0;
    for (const codes of successors) for (const code of codes ?? []) total += shorter[code].length;
    if (total > mostSymbols) break;
    words = successors.map((codes, own) => {
      if (!codes) return shorter[own];
      const word = new Word();
      for (const code of codes) word.append(shorter[code]);
      return word.codes.subarray(0, word.length);
    });
  }
  return { depth, words };
}
