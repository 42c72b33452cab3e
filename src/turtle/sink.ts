export interface Pen {
  /** Set by `(r,g,b)` or the palette. Without it the `color` setting holds. */
  readonly color?: string;
  /** In the units of `step`. Without it the stroke is a hairline. */
  readonly width?: number;
  /** What `!` and `shrink` have left of the width. */
  readonly taper: number;
  /** Open brackets, if a gradient needs them; otherwise 0. */
  readonly depth: number;
}

export const FIRST_PEN: Pen = { taper: 1, depth: 0 };

/** Receives what a turtle draws, as seen by the camera: x to the right, y upwards and z towards the viewer. */
export interface Sink {
  moveTo(x: number, y: number, z: number): void;
  lineTo(x: number, y: number, z: number): void;
  /** Called before a stroke, polygon or move whenever the pen may have changed. */
  setPen(pen: Pen): void;
  /** A polygon takes its place in the painting order here, so that veins drawn inside it lie on top. */
  openPolygon(): void;
  /** Fills the polygon opened last. `vertices` holds x, y and z for each. */
  closePolygon(vertices: readonly number[]): void;
}
