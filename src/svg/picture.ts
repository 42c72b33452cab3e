import type { Drawing } from "../turtle/drawing.js";
import { extentOf, type Extent } from "../turtle/extent.js";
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
export interface Picture extends Extent {
  readonly paths: readonly Path[];
  readonly grid: Grid;
}

function write(layer: Layer, drawing: Drawing, writer: PathWriter): string {
  if ("polygon" in layer) writer.outline(layer.polygon.vertices);
  else for (let i = 0; i < layer.runs.length; i += 2) writer.strokes(drawing, layer.runs[i], layer.runs[i + 1]);
  return writer.finish();
}

export function pictureOf(drawing: Drawing): Picture {
  const extent = extentOf(drawing);
  const grid = gridFor(drawing, extent);
  const painter = new Painter(drawing);
  const writer = new PathWriter(grid);
  const paths: Path[] = [];
  for (const layer of layersOf(drawing, painter)) {
    const data = write(layer, drawing, writer);
    if (data) paths.push({ data, style: painter.styles[layer.style], isFilled: "polygon" in layer });
  }
  return { bounds: extent.bounds, length: extent.length, meanStep: extent.meanStep, paths, grid };
}
