import { LSystemError } from "../grammar/error.js";
import { placeOf } from "../grammar/system.js";
import { grouped } from "../grammar/wording.js";
import { Derivation, LAST_DRAWN } from "../rewrite/derivation.js";
import { labelOf } from "../svg/figure.js";
import { frameOf } from "../svg/frame.js";
import { element, significant } from "../svg/markup.js";
import type { Picture } from "../svg/picture.js";
import { svgOf } from "../svg/svg.js";
import { coversOf, fit, type Cover } from "../turtle/box-count.js";
import { draw } from "../turtle/draw.js";
import { longerSide } from "../turtle/extent.js";
import { ACCENT, diagram, dot, polyline, text } from "./diagram.js";
import { panel, table } from "./html.js";
import type { View } from "./view.js";

const FEWEST_SIZES = 3;
const SHOWN_DIVISIONS = 16;
const PLOT = { left: 58, right: 316, top: 14, bottom: 250 };

function boxesUnder({ grid, bounds }: Picture, { divisions, boxes }: Cover): string {
  const size = (longerSide(bounds) / divisions) * grid.scale;
  const [left, bottom] = [(bounds.left - grid.originX) * grid.scale, (grid.originY - bounds.bottom) * grid.scale];
  const side = significant(size, 5);
  const squares = [...boxes].map((box) => {
    const [x, y] = [left + (box % divisions) * size, bottom - Math.floor(box / divisions) * size];
    return `M${significant(x, 6)} ${significant(y, 6)}h${side}v-${side}h-${side}z`;
  });
  const paint = {
    fill: ACCENT,
    "fill-opacity": 0.14,
    stroke: ACCENT,
    "stroke-opacity": 0.55,
    "stroke-width": significant(size / 28),
  };
  return element("path", { d: squares.join(""), ...paint });
}

function plot(covers: readonly Cover[], { slope, intercept }: ReturnType<typeof fit>): string {
  const { left, right, top, bottom } = PLOT;
  const [x0, x1] = [covers[0].divisions / 1.3, covers[covers.length - 1].divisions * 1.3];
  const counts = covers.map(({ boxes }) => boxes.size);
  const [y0, y1] = [Math.min(...counts) / 2, Math.max(...counts) * 2];
  const across = (x: number): number => left + ((right - left) * Math.log(x / x0)) / Math.log(x1 / x0);
  const up = (y: number): number => bottom - ((bottom - top) * Math.log(y / y0)) / Math.log(y1 / y0);
  const onLine = (x: number): number[] => [across(x), up(Math.exp(intercept) * x ** slope)];
  const faint = { "stroke-opacity": 0.18 };
  const marks = [
    ...[8, 16, 32, 64, 128, 256]
      .filter((x) => x < x1)
      .map(
        (x) =>
          polyline(
            [
              [across(x), top],
              [across(x), bottom],
            ],
            faint,
          ) + text([across(x), bottom + 14], String(x)),
      ),
    ...[1, 10, 100, 1000, 10_000]
      .filter((y) => y > y0 && y < y1)
      .map(
        (y) =>
          polyline(
            [
              [left, up(y)],
              [right, up(y)],
            ],
            faint,
          ) + text([left - 6, up(y)], grouped(y), { "text-anchor": "end" }),
      ),
    polyline([
      [left, top],
      [left, bottom],
      [right, bottom],
    ]),
    polyline([onLine(x0 * 1.15), onLine(x1 / 1.15)], { stroke: ACCENT, "stroke-width": 2 }),
    ...covers.map(({ divisions, boxes }) => dot([across(divisions), up(boxes.size)], 3.2)),
    text([(left + right) / 2, bottom + 36], "boxes across the figure"),
    text([left + 8, top + 8], "boxes touched", { "text-anchor": "start" }),
  ];
  return diagram(
    right + 16,
    bottom + 50,
    `Log-log plot of boxes touched against boxes across, with slope ${slope.toFixed(2)}`,
    marks.join(""),
  );
}

export const dimension: View = ({ system, figure }) => {
  const derivation = new Derivation(system, LAST_DRAWN);
  const { picture } = figure;
  const covers = coversOf(draw(derivation, derivation.last, { withoutStamps: true }), picture);
  if (covers.length < FEWEST_SIZES) {
    const message =
      "Box counting needs a drawing that is at least 20 steps across, to keep the boxes larger than a step. Use more iterations.";
    throw new LSystemError(message, placeOf(system, "iterations"));
  }
  const line = fit(covers);
  const shown = covers.findLast(({ divisions }) => divisions <= SHOWN_DIVISIONS) ?? covers[0];
  const frame = frameOf([picture], 320);
  // Boxes on the shorter side reach past the drawing.
  const box = longerSide(picture.bounds) / shown.divisions;
  const reach = (from: number, to: number): number =>
    from + box * (Math.max(1, Math.ceil((to - from) / box - 1e-6)) + 0.4);
  const { left, bottom, right, top } = picture.bounds;
  const bounds = { ...frame.bounds, right: reach(left, right), top: reach(bottom, top) };
  const boxed = svgOf(
    picture,
    { ...frame, bounds },
    {
      label: `Boxes over ${labelOf(system)}`,
      background: system.settings.background,
      underlay: boxesUnder(picture, shown),
    },
  );
  const rows = covers.map(({ divisions, boxes }) => [grouped(divisions), grouped(boxes.size)]);
  return [
    panel(boxed, `${shown.divisions} boxes across, ${grouped(shown.boxes.size)} touched`),
    panel(plot(covers, line), `Estimated dimension: <strong>${line.slope.toFixed(2)}</strong>`),
    `<details><summary>The counts</summary>${table(["Boxes across", "Boxes touched"], rows)}</details>`,
  ].join("");
};
