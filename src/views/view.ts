import type { LSystem } from "../grammar/system.js";
import type { Figure } from "../svg/figure.js";

export interface Subject {
  readonly system: LSystem;
  /** Drawn on first use, and shared by all views. */
  readonly figure: Figure;
}

/** Returns HTML with no blank line in it, so that it survives a second pass through Markdown. */
export type View = (subject: Subject) => string;

const upTo = (last: number): number[] => Array.from({ length: last + 1 }, (_, i) => i);

const MOST_GENERATIONS = 40;
const SAMPLED_GENERATIONS = 12;
const MOST_ROWS = 100;

/** Every generation, or an even sample from the first to the last if they are too many to draw. */
export function framesUpTo(last: number): number[] {
  return last <= MOST_GENERATIONS
    ? upTo(last)
    : upTo(SAMPLED_GENERATIONS).map((i) => Math.round((i * last) / SAMPLED_GENERATIONS));
}

/** A long list keeps its first rows and its last. Each row carries its number, so the gap shows. */
export function isListed(generation: number, last: number): boolean {
  return generation <= MOST_ROWS || generation === last;
}
