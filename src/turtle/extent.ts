import { LSystemError } from "../grammar/error.js";
import { placeOf } from "../grammar/system.js";
import { LIFTED, STAMPED, type Drawing } from "./drawing.js";

export interface Bounds {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export interface Extent {
  readonly bounds: Bounds;
  /** Of all strokes together. */
  readonly length: number;
  /** The mean length of a segment or of a polygon's edge. */
  readonly meanStep: number;
}

/** Sizes beyond this range would overflow or vanish when squared. */
const [SMALLEST, LARGEST] = [1e-100, 1e100];

export function longerSide({ left, bottom, right, top }: Bounds): number {
  return Math.max(right - left, top - bottom);
}

/** Grows to take in lines. */
class Tape {
  left = Infinity;
  bottom = Infinity;
  right = -Infinity;
  top = -Infinity;
  length = 0;

  take(x: number, y: number): void {
    if (x < this.left) this.left = x;
    if (x > this.right) this.right = x;
    if (y < this.bottom) this.bottom = y;
    if (y > this.top) this.top = y;
  }

  takeStrokes({ points, strokes, count, stamps }: Drawing): void {
    const measured = new Map([...new Set(stamps)].map((stamp) => [stamp, extentOf(stamp)]));
    for (let i = 0; i < count; i++) {
      const x = points[2 * i];
      const y = points[2 * i + 1];
      this.take(x, y);
      if (strokes[i] > LIFTED) this.add(x - points[2 * i - 2], y - points[2 * i - 1]);
      const stamp = strokes[i] < LIFTED && measured.get(stamps[STAMPED - strokes[i]]);
      if (!stamp) continue;
      this.take(points[2 * i - 2] + stamp.bounds.left, points[2 * i - 1] + stamp.bounds.bottom);
      this.take(points[2 * i - 2] + stamp.bounds.right, points[2 * i - 1] + stamp.bounds.top);
      this.length += stamp.length;
    }
  }

  takePolygon(vertices: Float64Array): void {
    for (let i = 0; i < vertices.length; i += 3) {
      this.take(vertices[i], vertices[i + 1]);
      if (i > 0) this.add(vertices[i] - vertices[i - 3], vertices[i + 1] - vertices[i - 2]);
    }
  }

  private add(dx: number, dy: number): void {
    this.length += Math.sqrt(dx * dx + dy * dy);
  }
}

export function extentOf(drawing: Drawing): Extent {
  const tape = new Tape();
  tape.takeStrokes(drawing);
  const { length } = tape;
  let steps = drawing.segments;
  for (const { vertices } of drawing.polygons) {
    tape.takePolygon(vertices);
    steps += Math.max(0, vertices.length / 3 - 1);
  }
  if (steps === 0) return { bounds: { left: 0, bottom: 0, right: 0, top: 0 }, length, meanStep: 0 };
  const { left, bottom, right, top } = tape;
  const side = longerSide(tape);
  if (side < LARGEST && (side > SMALLEST || side === 0) && Number.isFinite(tape.length)) {
    return { bounds: { left, bottom, right, top }, length, meanStep: tape.length / steps };
  }
  const fault = side > 0 && side <= SMALLEST ? "small" : "large";
  const message = `The drawing is too ${fault} to measure. Change its steps, to keep its size between 1e-100 and 1e100.`;
  throw new LSystemError(message, placeOf(drawing.system, "step"));
}
