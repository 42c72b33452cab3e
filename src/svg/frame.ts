import { longerSide, type Bounds } from "../turtle/extent.js";
import type { Style } from "./paint.js";
import type { Picture } from "./picture.js";

/** How a picture is shown. All but `pixels` is in turtle units. */
export interface Frame {
  readonly bounds: Bounds;
  /** The displayed size of the longer side, for which the strokes are chosen. */
  readonly pixels: number;
  readonly hairline: number;
  widthOf(style: Style): number;
}

const [THINNEST_PIXELS, SPARSE_PIXELS, THICKEST_PIXELS] = [0.7, 1.1, 2.2];
const MARGIN = 0.025;

const clamp = (value: number, low: number, high: number): number => Math.max(low, Math.min(high, value));

/** Wide enough to see, and narrow enough that neighbouring lines do not blot. */
function hairlineOf({ bounds, length, meanStep }: Picture, pixel: number, pixels: number): number {
  const side = longerSide(bounds);
  const area = Math.max((bounds.right - bounds.left) * (bounds.top - bounds.bottom), side ** 2 / 4);
  const roomy = Math.min(Math.max(0.3 * meanStep, SPARSE_PIXELS * pixel), length ? (0.19 * area) / length : Infinity);
  return pixel * clamp(roomy / pixel, THINNEST_PIXELS, pixels < 300 ? 1.5 : THICKEST_PIXELS);
}

function union(all: readonly Bounds[]): Bounds {
  return {
    left: Math.min(...all.map(({ left }) => left)),
    bottom: Math.min(...all.map(({ bottom }) => bottom)),
    right: Math.max(...all.map(({ right }) => right)),
    top: Math.max(...all.map(({ top }) => top)),
  };
}

/** One frame that holds all the pictures, with strokes that suit the last. `size` is a width, or a width and height. */
export function frameOf(pictures: readonly Picture[], usualPixels: number, size?: readonly number[]): Frame {
  const drawn = pictures.filter(({ paths }) => paths.length);
  const last = drawn.at(-1);
  if (!last)
    return { bounds: { left: 0, bottom: 0, right: 1, top: 1 }, pixels: usualPixels, hairline: 0, widthOf: () => 0 };
  const { left, bottom, right, top } = union(drawn.map(({ bounds }) => bounds));
  const side = Math.max(right - left, top - bottom);
  const [across, down] = [(right - left) / side + 2 * MARGIN, (top - bottom) / side + 2 * MARGIN];
  const pixels = size ? Math.min(size[0] / across, (size[1] ?? Infinity) / down) : usualPixels;
  const pixel = side / pixels;
  const hairline = hairlineOf(last, pixel, pixels);
  // Where strokes taper, the hairline is for the twigs, and the trunk is as much wider as looks natural.
  const styles = drawn.flatMap(({ paths }) => paths.filter(({ isFilled }) => !isFilled).map(({ style }) => style));
  const finest = styles.reduce((least, { taper }) => Math.min(least, taper), 1);
  const trunk = Math.max(hairline, Math.min(hairline / finest, side / 100));
  const widthOf = ({ width, taper }: Style): number => width ?? clamp(trunk * taper, THINNEST_PIXELS * pixel, side / 8);
  const margin = side * MARGIN + styles.reduce((most, style) => Math.max(most, widthOf(style)), 0) / 2;
  return {
    bounds: { left: left - margin, bottom: bottom - margin, right: right + margin, top: top + margin },
    pixels,
    hairline,
    widthOf,
  };
}
