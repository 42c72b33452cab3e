import { LIFTED, type Bounds, type Drawing } from "../turtle/drawing.js";
import { gridFor, type Grid } from "./grid.js";
import { layersOf, type Layer } from "./layers.js";
import { Painter, type Style } from "./paint.js";
import { PathWriter } from "./path-writer.js";

export interface Path {
  readonly data: string;
  readonly style: Style;
  readonly isFilled: boolean;
}

/** A drawing as path data. It is small enough to keep, and can be framed at any size without being drawn again. */
export interface Picture {
  readonly paths: readonly Path[];
  readonly grid: Grid;
  readonly bounds: Bounds;
  readonly segments: number;
  readonly length: number;
  readonly meanStep: number;
}

function write(layer: Layer, { points, strokes }: Drawing, writer: PathWriter): string {
  if ("polygon" in layer) {
    const { vertices } = layer.polygon;
    writer.moveTo(vertices[0], vertices[1]);
    for (let i = 3; i < vertices.length; i += 3) writer.lineTo(vertices[i], vertices[i + 1]);
    return writer.finish(true);
  }
  const { runs } = layer;
  for (let run = 0; run < runs.length; run += 2) {
    for (let first = runs[run], end = runs[run + 1], i = first; i < end; i++) {
      if (i === first || strokes[i] === LIFTED) writer.moveTo(points[2 * i], points[2 * i + 1]);
      else writer.lineTo(points[2 * i], points[2 * i + 1]);
    }
  }
  return writer.finish();
}

export function pictureOf(drawing: Drawing): Picture {
  const grid = gridFor(drawing);
  const painter = new Painter(drawing);
  const writer = new PathWriter(grid);
  const paths = layersOf(drawing, painter)
    .map((layer): Path => ({
      data: write(layer, drawing, writer),
      style: painter.styles[layer.style],
      isFilled: "polygon" in layer,
    }))
    .filter(({ data }) => data);
  const { bounds, segments, length, meanStep } = drawing;
  return { paths, grid, bounds, segments, length, meanStep };
}
