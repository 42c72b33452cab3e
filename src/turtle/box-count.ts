import { LIFTED, type Drawing } from "./drawing.js";
import { longerSide, type Extent } from "./extent.js";

/** The boxes of one grid that the drawing touches. */
export interface Cover {
  /** Boxes along the drawing's longer side. */
  readonly divisions: number;
  /** Each as row * divisions + column, from the bottom left. */
  readonly boxes: ReadonlySet<number>;
}

/** The coarsest grids see only the outline, and a box smaller than a step sees only straight lines. */
const DIVISIONS = [8, 12, 16, 24, 32, 48, 64, 96, 128, 192, 256];
const FEWEST_STEPS_PER_BOX = 1.2;
const SAMPLES_PER_BOX = 8;

/** Covers from coarse to fine, for all the sizes that are larger than a step. */
export function coversOf({ points, strokes, count, polygons }: Drawing, { bounds, meanStep }: Extent): Cover[] {
  const side = longerSide(bounds);
  const usable = DIVISIONS.filter((divisions) => side > 0 && side / divisions >= FEWEST_STEPS_PER_BOX * meanStep);
  if (usable.length === 0) return [];
  // The lines are traced once, on a fine raster, from which every grid is then read.
  const fine = usable[usable.length - 1] * SAMPLES_PER_BOX;
  const raster = new Uint8Array(fine * fine);
  const cell = (offset: number): number => Math.max(0, Math.min(fine - 1, Math.floor((offset / side) * fine)));
  const trace = (x1: number, y1: number, x2: number, y2: number): void => {
    const samples = Math.ceil((Math.max(Math.abs(x2 - x1), Math.abs(y2 - y1)) / side) * fine) || 1;
    for (let i = 0; i <= samples; i++) {
      raster[
        cell(y1 + ((y2 - y1) * i) / samples - bounds.bottom) * fine + cell(x1 + ((x2 - x1) * i) / samples - bounds.left)
      ] = 1;
    }
  };
  for (let i = 1; i < count; i++)
    if (strokes[i] !== LIFTED) trace(points[2 * i - 2], points[2 * i - 1], points[2 * i], points[2 * i + 1]);
  for (const { vertices: v } of polygons) {
    for (let i = 0; i < v.length; i += 3) trace(v[i], v[i + 1], v[(i + 3) % v.length], v[(i + 4) % v.length]);
  }
  const marked: number[] = [];
  for (let i = raster.indexOf(1); i >= 0; i = raster.indexOf(1, i + 1)) marked.push(i);
  return usable.map((divisions) => {
    const box = (position: number): number => Math.floor(((position + 0.5) * divisions) / fine);
    const boxes = new Set<number>();
    for (const i of marked) boxes.add(box(Math.floor(i / fine)) * divisions + box(i % fine));
    return { divisions, boxes };
  });
}

/** The least-squares line through log(boxes) against log(divisions). Its slope estimates the dimension. */
export function fit(covers: readonly Cover[]): { slope: number; intercept: number } {
  const xs = covers.map(({ divisions }) => Math.log(divisions));
  const ys = covers.map(({ boxes }) => Math.log(boxes.size));
  const mean = (values: number[]): number => values.reduce((a, b) => a + b) / values.length;
  const [x, y] = [mean(xs), mean(ys)];
  const slope = mean(xs.map((one, i) => (one - x) * (ys[i] - y))) / mean(xs.map((one) => (one - x) ** 2));
  return { slope, intercept: y - slope * x };
}
