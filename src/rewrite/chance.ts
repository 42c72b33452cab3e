import alea from "seedrandom/lib/alea.js";

/**
 * One random stream for each generation, read from left to right. So generation k is the same whether or not
 * later ones follow, and whether the word is expanded depth first or row by row.
 * Published pictures depend on the generator, on these seed strings and on the order of the draws.
 */
export class Streams {
  private readonly streams: (() => number)[] = [];

  constructor(
    private readonly seed: string,
    private readonly purpose: "rules" | "jitter",
  ) {}

  next(generation: number): number {
    return (this.streams[generation] ??= alea(`${this.seed}/${this.purpose}/${generation}`))();
  }
}

export function runningTotals(choices: readonly { weight: number }[]): number[] {
  let total = 0;
  return choices.map(({ weight }) => (total += weight));
}

/** The index of the choice on which a random number from 0 to 1 falls. */
export function pick(totals: readonly number[], random: number): number {
  let [low, high] = [0, totals.length - 1];
  const target = random * totals[high];
  while (low < high) {
    const middle = (low + high) >> 1;
    if (target < totals[middle]) high = middle;
    else low = middle + 1;
  }
  return low;
}
