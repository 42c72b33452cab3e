import { LSystemError } from "../grammar/error.js";
import { placeOf } from "../grammar/system.js";
import { grouped } from "../grammar/wording.js";
import { LIFTED, type Drawing } from "../turtle/drawing.js";
import type { Polygon } from "../turtle/polygons.js";
import type { Painter } from "./paint.js";

/** Runs of stroke vertices, as pairs of a first index and an end. */
interface Strokes {
  readonly style: number;
  readonly order: number;
  readonly runs: number[];
}

/** What one `<path>` holds. */
export type Layer = Strokes | { readonly style: number; readonly polygon: Polygon };

type DepthScale = (z: number) => number;

/** Strokes are sorted into this many slices of depth, since sorting each segment would leave none joined. */
const SLICES = 48;

/** Where each stroke needs a path of its own, a drawing within the other limits could exhaust memory. */
const MOST_PATHS = 500_000;

function checkPaths(strokePaths: number, { polygons, system }: Drawing): void {
  if (strokePaths + polygons.length <= MOST_PATHS) return;
  const message = `The drawing is past the limit of ${grouped(MOST_PATHS)} paths. Use fewer iterations, colours or widths.`;
  throw new LSystemError(message, placeOf(system, "iterations"));
}

/** Maps z to a position from 0 (far) to SLICES (near). Nothing, if depth cannot change the picture. */
function depthScale({ depths, count, polygons, pens, system }: Drawing): DepthScale | undefined {
  const hasOneColor = new Set(pens.map(({ color }) => color)).size === 1 && (system.settings.color?.length ?? 1) === 1;
  if (!depths || (hasOneColor && polygons.length === 0)) return undefined;
  let [far, near] = [Infinity, -Infinity];
  const include = (z: number): void => {
    far = Math.min(far, z);
    near = Math.max(near, z);
  };
  depths.subarray(0, count).forEach(include);
  for (const polygon of polygons) if (polygon.vertices.length) include(centreDepth(polygon));
  return near - far > 1e-9 * Math.max(-far, near, system.settings.step)
    ? (z) => ((z - far) / (near - far)) * SLICES
    : undefined;
}

function centreDepth({ vertices }: Polygon): number {
  let sum = 0;
  for (let i = 2; i < vertices.length; i += 3) sum += vertices[i];
  return sum / (vertices.length / 3);
}

function strokeLayers(drawing: Drawing, painter: Painter, toSlices?: DepthScale): Strokes[] {
  const { strokes, count, polygons, segments, depths } = drawing;
  if (painter.isUniform && polygons.length === 0) return [{ style: painter.styleOf(0, 0), order: 0, runs: [0, count] }];
  const layers: Strokes[] = [];
  const runsByOrder: Map<number, number[]>[] = [];
  let runs: number[] = [];
  let [lastStyle, lastOrder, segment, opened] = [-1, -1, 0, 0];
  for (let i = 0; i < count; i++) {
    if (strokes[i] === LIFTED) continue;
    while (opened < polygons.length && polygons.orderAt(opened) <= i) opened++;
    const style = painter.styleOf(strokes[i], segment++ / segments);
    const order = toSlices && depths ? Math.floor(toSlices((depths[i - 1] + depths[i]) / 2)) : opened;
    if (style === lastStyle && order === lastOrder) {
      runs[runs.length - 1] = i + 1;
      continue;
    }
    const byStyle = (runsByOrder[order] ??= new Map());
    runs = byStyle.get(style) ?? [];
    if (runs.length === 0) {
      byStyle.set(style, runs);
      checkPaths(layers.push({ style, order: order + 0.5, runs }), drawing);
    }
    runs.push(i - 1, i + 1);
    [lastStyle, lastOrder] = [style, order];
  }
  return layers.sort((a, b) => a.order - b.order);
}

/** Groups the drawing into as few paths as the painting order allows: far to near in space, else as drawn. */
export function* layersOf(drawing: Drawing, painter: Painter): Generator<Layer> {
  const { count, polygons, segments } = drawing;
  const toSlices = depthScale(drawing);
  const strokes = strokeLayers(drawing, painter, toSlices);
  const indexes: number[] = [];
  const orders = new Float64Array(polygons.length);
  for (let index = 0; index < polygons.length; index++) {
    const polygon = polygons.at(index);
    if (polygon.vertices.length === 0) continue;
    indexes.push(index);
    orders[index] = toSlices ? toSlices(centreDepth(polygon)) : index + 1;
  }
  if (toSlices) indexes.sort((a, b) => orders[a] - orders[b]);
  let next = 0;
  for (const index of indexes) {
    const polygon = polygons.at(index);
    while (next < strokes.length && strokes[next].order <= orders[index]) yield strokes[next++];
    yield { style: painter.styleOf(polygon.pen, segments ? polygon.order / count : index / polygons.length), polygon };
  }
  while (next < strokes.length) yield strokes[next++];
}
