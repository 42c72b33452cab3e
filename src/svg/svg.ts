import { colord } from "colord";
import { longerSide } from "../turtle/extent.js";
import type { Frame } from "./frame.js";
import { element, significant, type Attributes } from "./markup.js";
import { shortHex } from "./paint.js";
import type { Path, Picture } from "./picture.js";

export interface SvgOptions {
  /** The accessible name. */
  readonly label: string;
  readonly background?: string;
  readonly size?: readonly number[];
  /** Markup that goes under the paths. */
  readonly underlay?: string;
}

const OUTLINE = 0.6;
/** Until it is joined, a tag takes more memory than its text does. */
const TAGS_PER_JOIN = 1024;

/** A darker edge keeps overlapping leaves of one colour apart. */
function fillOf(color: string): Attributes {
  if (color === "currentColor") return { fill: color, "fill-opacity": 0.3, stroke: color };
  return { fill: color, stroke: shortHex(colord(color).darken(0.13).toHex()) };
}

function pathsOf({ paths, grid }: Picture, frame: Frame): string {
  const attributesOf = ({ style, isFilled }: Path): Attributes => {
    const width = isFilled
      ? Math.min(frame.hairline, longerSide(frame.bounds) / frame.pixels) * OUTLINE
      : frame.widthOf(style);
    return {
      ...(isFilled ? fillOf(style.color) : { stroke: style.color }),
      "stroke-width": significant(width * grid.scale),
    };
  };
  const endings = [new Map<Path["style"], string>(), new Map<Path["style"], string>()];
  // Path data needs no escaping, and is too long to scan for nothing.
  const tagOf = (path: Path): string => {
    const known = endings[+path.isFilled];
    const ending = known.get(path.style) ?? element("", attributesOf(path)).slice(1);
    known.set(path.style, ending);
    return `<path d="${path.data}"${ending}`;
  };
  let tags = "";
  for (let i = 0; i < paths.length; i += TAGS_PER_JOIN)
    tags += paths
      .slice(i, i + TAGS_PER_JOIN)
      .map(tagOf)
      .join("");
  return tags;
}

export function svgOf(picture: Picture, frame: Frame, { label, background, size, underlay = "" }: SvgOptions): string {
  const { scale, originX, originY } = picture.grid;
  const { left, bottom, right, top } = frame.bounds;
  const side = longerSide(frame.bounds);
  const [x, y, width, height] = [left - originX, originY - top, right - left, top - bottom].map((value) =>
    significant(value * scale, 6),
  );
  const shown = size ? size[0] / (right - left) : frame.pixels / side;
  const attributes = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `${x} ${y} ${width} ${height}`,
    width: Math.max(1, Math.round((right - left) * shown)),
    height: Math.max(1, Math.round(size?.[1] ?? (top - bottom) * shown)),
    // Inline, so that a figure fits a narrow screen without the stylesheet.
    style: `max-width:100%;height:auto${size?.[1] ? `;aspect-ratio:${size[0]}/${size[1]}` : ""}`,
    role: "img",
    "aria-label": label,
    fill: "none",
    "stroke-linecap": "round",
    "stroke-linejoin": "round",
  };
  const backdrop = background ? element("rect", { x, y, width, height, fill: shortHex(background) }) : "";
  return element("svg", attributes, backdrop + underlay + pathsOf(picture, frame));
}
