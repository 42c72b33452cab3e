import alea from "seedrandom/lib/alea.js";

type Purpose = "rules" | "jitter";

/**
 * One random stream for each generation, read from left to right. So generation k is the same whether or not
 * later ones follow, and whether the word is expanded depth first or row by row.
 * Published pictures depend on the generator, on these seed strings and on the order of the draws.
 */
export function streamOf(seed: string, purpose: Purpose, generation: number): () => number {
  return alea(`${seed}/${purpose}/${generation}`);
}

/** The streams of all generations, each read on from where it was left. */
export class Streams {
  private readonly streams: (() => number)[] = [];

  constructor(
    private readonly seed: string,
    private readonly purpose: Purpose,
  ) {}

  next(generation: number): number {
    return (this.streams[generation] ??= streamOf(this.seed, this.purpose, generation))();
  }
}

export function runningTotals(choices: readonly { weight: number }[]): number[] {
  let total = 0;
  return choices.map(({ weight }) => (total += weight));
}

/** The index of the choice on which a random number from 0 to 1 falls. */
export function pick(totals: readonly number[], random: number): number {
  const target = random * totals[totals.length - 1];
  let low = 0;
  // A binary search with no branch on the outcome, which a processor could not predict.
  for (let left = totals.length; left > 1; left -= left >> 1)
    low += (left >> 1) * +(target >= totals[low + (left >> 1) - 1]);
  return low;
}
