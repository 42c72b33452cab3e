import { colord } from "colord";
import { LIFTED, type Drawing } from "../turtle/drawing.js";

export interface Style {
  readonly color: string;
  /** In turtle units. Without it, `taper` times the hairline. */
  readonly width?: number;
  readonly taper: number;
}

const GRADIENT_STEPS = 32;

export function shortHex(color: string): string {
  return color.replace(/^#(.)\1(.)\2(.)\3$/, "#$1$2$3");
}

function blend(stops: readonly string[], share: number): string {
  const position = share * (stops.length - 1);
  const index = Math.min(Math.floor(position), stops.length - 2);
  const [from, to] = [stops[index], stops[index + 1]];
  const t = position - index;
  // The page's text colour is not known here, so it cannot be mixed.
  if (from === "currentColor" || to === "currentColor") return t < 0.5 ? from : to;
  const [a, b] = [colord(from).toRgb(), colord(to).toRgb()];
  const mix = (channel: "r" | "g" | "b" | "a"): number => a[channel] + (b[channel] - a[channel]) * t;
  return colord({ r: mix("r"), g: mix("g"), b: mix("b"), a: mix("a") }).toHex();
}

/** Turns pens and the `color` setting into a short list of distinct styles. */
export class Painter {
  readonly styles: Style[] = [];
  private readonly indexes = new Map<string, number>();
  private readonly byPenAndBand: number[] = [];
  private readonly stops: readonly string[];
  private readonly shallowest: number = Infinity;
  private readonly deepest: number = -Infinity;
  private readonly bands: number;

  constructor(private readonly drawing: Drawing) {
    const { pens, strokes, count, polygons, system } = drawing;
    this.stops = system.settings.color ?? ["currentColor"];
    if (this.stops.length > 1) {
      const used = new Set(strokes.subarray(0, count));
      for (const { pen } of polygons) used.add(pen);
      used.delete(LIFTED);
      for (const pen of used) {
        this.shallowest = Math.min(this.shallowest, pens[pen].depth);
        this.deepest = Math.max(this.deepest, pens[pen].depth);
      }
    }
    const isAlongCurve = this.stops.length > 1 && this.deepest <= this.shallowest;
    this.bands = isAlongCurve ? Math.max(1, Math.min(GRADIENT_STEPS, drawing.segments || polygons.length)) : 1;
  }

  get isUniform(): boolean {
    return this.bands === 1 && this.drawing.pens.length === 1;
  }

  /** The index in `styles` for a pen that is `share` of the way through the drawing, from 0 up to but not 1. */
  styleOf(pen: number, share: number): number {
    const band = Math.min(this.bands - 1, Math.floor(share * this.bands));
    return (this.byPenAndBand[pen * this.bands + band] ??= this.intern(pen, band));
  }

  private intern(pen: number, band: number): number {
    const { stops, bands, shallowest, deepest } = this;
    const { color: own, width, taper, depth } = this.drawing.pens[pen];
    const share = deepest > shallowest ? (depth - shallowest) / (deepest - shallowest) : band / Math.max(1, bands - 1);
    const color = shortHex(own ?? (stops.length > 1 ? blend(stops, share) : stops[0]));
    const key = `${color} ${width} ${taper}`;
    const index = this.indexes.get(key) ?? this.styles.push({ color, width, taper }) - 1;
    this.indexes.set(key, index);
    return index;
  }
}
