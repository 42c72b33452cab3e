import type { Drawing } from "../turtle/drawing.js";
import { longerSide, type Extent } from "../turtle/extent.js";

/** Maps turtle coordinates to the SVG's, where y runs downwards. */
export interface Grid {
  readonly scale: number;
  readonly originX: number;
  readonly originY: number;
}

const MOST_UNITS = 1e9;
const SAMPLES = 32;

const offGrid = (value: number): number => Math.abs(value - Math.floor(value + 0.5));

/** Whether every vertex already lies on whole steps, as those of a right-angled curve do. */
function isLattice({ points, count, polygons, stamps }: Drawing, step: number): boolean {
  const perUnit = 1 / step;
  for (let i = 2; i < 2 * count; i++) if (offGrid((points[i] - points[i & 1]) * perUnit) > 1e-6) return false;
  return polygons.length === 0 && [...new Set(stamps)].every((stamp) => isLattice(stamp, step));
}

/**
 * Among the grids that are fine enough, finds one on which the common steps are nearly whole numbers.
 * Rounding then gives equal steps equal digits, and the path compresses several times better.
 */
function quietestScale({ points, count }: Drawing, step: number, coarsest: number): number {
  const first = Math.ceil(coarsest * step);
  const stride = Math.max(1, Math.floor(count / SAMPLES));
  const offsets: number[] = [];
  for (let i = 1; i < count; i += stride)
    offsets.push((points[2 * i] - points[2 * i - 2]) / step, (points[2 * i + 1] - points[2 * i - 1]) / step);
  let [best, least] = [first, Infinity];
  for (let units = first; units < first + 64; units++) {
    let noise = 0;
    for (let i = 0; i < offsets.length; i++) noise += offGrid(offsets[i] * units);
    // Longer numbers have a price too.
    const price = noise / offsets.length + 0.02 * (units / first);
    if (price < least - 1e-6) [best, least] = [units, price];
  }
  return best / step;
}

/** An integer grid on which each vertex is within 1/2000 of the longer side, and a tenth of the mean step. */
export function gridFor(drawing: Drawing, { bounds, meanStep }: Extent): Grid {
  const { points, count } = drawing;
  const { step } = drawing.system.settings;
  const side = longerSide(bounds);
  const [originX, originY] = count ? points : [bounds.left, bounds.top];
  if (side === 0) return { scale: 1, originX, originY };
  // Rounding moves a vertex by 0.71 of a unit at most. In a stamp it is rounded twice: within it, and with it.
  const coarsest = (drawing.stamps.length ? 1.5 : 0.75) / Math.min(side / 2000, meanStep / 10);
  const isStepUsual = step < side * 2 && step * coarsest >= 1;
  const scale = !isStepUsual
    ? coarsest
    : isLattice(drawing, step)
      ? 1 / step
      : quietestScale(drawing.stamps[0] ?? drawing, step, coarsest);
  return { scale: Math.min(scale, MOST_UNITS / side), originX, originY };
}
