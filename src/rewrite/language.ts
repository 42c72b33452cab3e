import { LSystemError } from "../grammar/error.js";
import { placeOf, type LSystem } from "../grammar/system.js";
import { grouped } from "../grammar/wording.js";

// A sentence is held as a string of codes, which makes joining, comparing and removing repeats cheap.
const shortestFirst = (a: string, b: string): number => a.length - b.length || (a < b ? -1 : 1);

const COST_OF_A_JOIN = 10;

/** The shortest `count` sentences of a sequential grammar, as lists of words. Ties follow the order of the block. */
export function shortestSentences(system: LSystem, count: number): string[][] {
  const { alphabet, axiom, productions, limits } = system;
  // The shortest sentences of a phrase are made of the shortest of its parts, so no list need be longer than `count`.
  const best = productions.map((rules, code) => (rules.length ? [] : [String.fromCharCode(code)]));
  const keepShortest = (sentences: string[]): string[] => [...new Set(sentences)].sort(shortestFirst).slice(0, count);
  let work = 0;
  const join = (head: string, tail: string): string => {
    if ((work += COST_OF_A_JOIN + head.length + tail.length) <= limits.symbols) return head + tail;
    throw new LSystemError(
      `Listing this language goes past the limit of ${grouped(limits.symbols)} symbols of rewriting work. Lower "sentences", or raise limits.symbols.`,
      placeOf(system, "show"),
    );
  };
  const sentencesOf = (codes: Uint16Array): string[] =>
    codes.reduce(
      (heads, code) =>
        keepShortest(heads.flatMap((head, i) => best[code].slice(0, count - i).map((tail) => join(head, tail)))),
      [""],
    );

  const users = productions.map(() => new Set<number>());
  const alternatives = productions.map(([rule]) => rule?.successors.filter(({ weight }) => weight > 0) ?? []);
  const reached = new Set(axiom.codes);
  for (const code of reached) {
    for (const used of alternatives[code].flatMap(({ codes }) => [...codes])) {
      reached.add(used);
      users[used].add(code);
    }
  }
  const pending = new Set([...reached].filter((code) => alternatives[code].length).reverse());
  for (const code of pending) {
    pending.delete(code);
    const sentences = keepShortest(alternatives[code].flatMap(({ codes }) => sentencesOf(codes)));
    if (sentences.every((sentence, i) => sentence === best[code][i])) continue;
    best[code] = sentences;
    for (const user of users[code]) pending.add(user);
  }
  return sentencesOf(axiom.codes).map((sentence) =>
    sentence.split("").map((unit) => alphabet[unit.charCodeAt(0)].name),
  );
}
