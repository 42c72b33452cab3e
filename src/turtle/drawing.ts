import { LSystemError } from "../grammar/error.js";
import { placeOf, type LSystem } from "../grammar/system.js";
import { FIRST_PEN, type Pen, type Sink } from "./sink.js";

export interface Bounds {
  readonly left: number;
  readonly bottom: number;
  readonly right: number;
  readonly top: number;
}

export interface Polygon {
  /** The number of stroke vertices drawn before it opened. */
  readonly order: number;
  pen: number;
  vertices: readonly number[];
}

/** Marks a vertex that the turtle reached with its pen up. */
export const LIFTED = -1;

const SPATIAL = new Set(["pitchDown", "pitchUp", "rollLeft", "rollRight", "level"]);
/** Sizes beyond this range would overflow or vanish when squared. */
const [SMALLEST, LARGEST] = [1e-100, 1e100];

export function longerSide({ left, bottom, right, top }: Bounds): number {
  return Math.max(right - left, top - bottom);
}

/** Three significant digits: no eye tells more, and each distinct width costs a path. */
function rounded(value: number): number {
  if (!(value > SMALLEST)) return 0;
  const digit = 10 ** (Math.floor(Math.log10(Math.min(value, LARGEST))) - 2);
  return Math.round(Math.min(value, LARGEST) / digit) * digit;
}

/** The sink that keeps everything, in flat arrays, since a figure cannot be scaled before its bounds are known. */
export class Drawing implements Sink {
  /** x and y of each stroke vertex. */
  readonly points: Float64Array;
  /** z of each, if the system leaves the plane. */
  readonly depths?: Float64Array;
  /** The pen that drew the segment ending at each vertex, or LIFTED. */
  readonly strokes: Int32Array;
  count = 0;
  readonly pens: Pen[] = [];
  readonly polygons: Polygon[] = [];
  bounds: Bounds = { left: 0, bottom: 0, right: 0, top: 0 };
  /** Of all strokes together. */
  length = 0;
  /** The mean length of a segment or a polygon's edge. */
  meanStep = 0;
  private pen = 0;
  private readonly penIndexes = new Map<string | undefined, Map<number | undefined, Map<number, number[]>>>();
  private readonly open: Polygon[] = [];

  constructor(
    readonly system: LSystem,
    readonly segments: number,
  ) {
    const { alphabet, settings } = system;
    // Every segment may need a move before it. Pages of memory that stay untouched cost nothing.
    const lifts = alphabet.some(({ command }) => command === "move" || command === "pop");
    const room = segments * (lifts ? 2 : 1) + 1;
    this.points = new Float64Array(2 * room);
    this.strokes = new Int32Array(room);
    const isSpatial = settings.view ?? settings.tropism?.[2] ?? 0;
    if (isSpatial || alphabet.some(({ command }) => SPATIAL.has(command ?? ""))) this.depths = new Float64Array(room);
    this.setPen({ ...FIRST_PEN, width: settings.width });
  }

  moveTo(x: number, y: number, z: number): void {
    this.add(x, y, z, LIFTED);
  }

  lineTo(x: number, y: number, z: number): void {
    this.add(x, y, z, this.pen);
  }

  setPen({ color, width, taper, depth }: Pen): void {
    const pen = {
      color,
      width: width && rounded(width * taper),
      taper: width === undefined ? rounded(taper) : 1,
      depth,
    };
    const byWidth = entry(this.penIndexes, color, () => new Map<number | undefined, Map<number, number[]>>());
    const byDepth = entry(
      entry(byWidth, pen.width, () => new Map<number, number[]>()),
      pen.taper,
      () => [],
    );
    this.pen = byDepth[depth] ??= this.pens.push(pen) - 1;
  }

  openPolygon(): void {
    const polygon = { order: this.count, pen: 0, vertices: [] };
    this.polygons.push(polygon);
    this.open.push(polygon);
  }

  closePolygon(vertices: readonly number[]): void {
    const polygon = this.open.pop();
    // The copy drops the spare room of an array that grew.
    if (polygon && vertices.length >= 9) Object.assign(polygon, { pen: this.pen, vertices: vertices.slice() });
  }

  /** Works out the bounds and lengths, once the turtle is done. */
  measure(): void {
    const { points, strokes, count } = this;
    let [left, bottom, right, top] = [Infinity, Infinity, -Infinity, -Infinity];
    let length = 0;
    for (let i = 0; i < count; i++) {
      const x = points[2 * i];
      const y = points[2 * i + 1];
      if (x < left) left = x;
      if (x > right) right = x;
      if (y < bottom) bottom = y;
      if (y > top) top = y;
      if (strokes[i] !== LIFTED) length += this.lengthTo(i);
    }
    let [edges, edgeLength] = [0, 0];
    for (const { vertices } of this.polygons) {
      for (let i = 0; i < vertices.length; i += 3) {
        const [x, y] = [vertices[i], vertices[i + 1]];
        [left, bottom, right, top] = [Math.min(left, x), Math.min(bottom, y), Math.max(right, x), Math.max(top, y)];
        if (i > 0) edgeLength += Math.sqrt((x - vertices[i - 3]) ** 2 + (y - vertices[i - 2]) ** 2);
        if (i > 0) edges++;
      }
    }
    if (count + edges === 0) return;
    this.bounds = { left, bottom, right, top };
    this.length = length;
    this.meanStep = (length + edgeLength) / (this.segments + edges);
    const side = longerSide(this.bounds);
    if (side < LARGEST && (side > SMALLEST || side === 0) && Number.isFinite(this.meanStep)) return;
    const message = `The drawing is too ${side <= SMALLEST ? "small" : "large"} to measure. Keep its size between 1e-100 and 1e100.`;
    throw new LSystemError(message, placeOf(this.system, "step"));
  }

  /** The length of the segment that ends at a vertex. */
  lengthTo(vertex: number): number {
    const dx = this.points[2 * vertex] - this.points[2 * vertex - 2];
    const dy = this.points[2 * vertex + 1] - this.points[2 * vertex - 1];
    return Math.sqrt(dx * dx + dy * dy);
  }

  private add(x: number, y: number, z: number, stroke: number): void {
    const index = this.count++;
    this.points[2 * index] = x;
    this.points[2 * index + 1] = y;
    this.strokes[index] = stroke;
    if (this.depths) this.depths[index] = z;
  }
}

function entry<K, V>(map: Map<K, V>, key: K, create: () => V): V {
  let value = map.get(key);
  if (value === undefined) map.set(key, (value = create()));
  return value;
}
