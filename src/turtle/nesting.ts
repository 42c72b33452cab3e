import { LSystemError } from "../grammar/error.js";
import { placeOf, type LSystem } from "../grammar/system.js";
import { grouped } from "../grammar/wording.js";

/** Each open bracket holds a saved state, and a word within the other limits could open enough to exhaust memory. */
const DEEPEST = 500_000;

export function checkNesting(depth: number, system: LSystem): void {
  if (depth <= DEEPEST) return;
  const message = `Brackets nest past the limit of ${grouped(DEEPEST)} levels. Use fewer iterations.`;
  throw new LSystemError(message, placeOf(system, "iterations"));
}
