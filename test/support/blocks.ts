import { SaxesParser } from "saxes";
import { expect } from "vitest";
import { derive, LSystemError, parse, render } from "../../src/core.js";
import { Figure } from "../../src/svg/figure.js";
import { Block } from "../../src/views/block.js";
import { linesIn } from "./path-data.js";

/** Tests write " / " between a block's lines. */
export const block = (text) => text.replaceAll(" / ", "\n");
export const wordOf = (text) => derive(parse(block(text)));
export const svgOf = (text) => render(parse(block(text))).svg;
export const warningsOf = (text) => render(parse(block(text))).warnings;
export const htmlOf = (text) => new Block(parse(block(text))).markup().html;
export const textOf = (html) => html.replace(/<[^>]*>/g, "");
export const allOf = (text, pattern) => [...text.matchAll(pattern)].map((match) => match[1]);

export function errorOf(text, options?) {
  try {
    new Block(parse(block(text), options)).markup();
  } catch (error) {
    if (error instanceof LSystemError) return error;
    throw error;
  }
  throw new Error(`No error for: ${text}`);
}

/** Throws unless the text is well-formed XML. Returns its elements. */
export function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on("opentag", (tag) => elements.push(tag));
  parser.write(xml).close();
  return elements;
}

export const pathsOf = (svg) =>
  elementsOf(svg)
    .filter(({ name }) => name === "path")
    .map(({ attributes }) => attributes);

function distanceToLine([x, y], [x1, y1, x2, y2]) {
  const along = ((x - x1) * (x2 - x1) + (y - y1) * (y2 - y1)) / ((x2 - x1) ** 2 + (y2 - y1) ** 2);
  const t = Math.max(0, Math.min(1, along));
  return Math.hypot(x - x1 - t * (x2 - x1), y - y1 - t * (y2 - y1));
}

/** The SVG's lines must be the expected ones in order, perhaps merged, within the promised accuracy and inside the viewBox. */
export function expectDrawing(text, expected) {
  const figure = new Figure(parse(block(text)));
  expect(figure.stats.segments).toBe(expected.length);
  const svg = figure.svg();
  const { scale, originX, originY } = figure.picture.grid;
  const [left, top, width, height] = elementsOf(svg)[0].attributes.viewBox.split(" ").map(Number);
  const extent = (axis) => {
    const values = expected.flatMap((line) => [line[axis], line[axis + 2]]);
    return values.reduce((a, b) => Math.max(a, b), -Infinity) - values.reduce((a, b) => Math.min(a, b), Infinity);
  };
  const meanStep = expected.reduce((sum, [x1, y1, x2, y2]) => sum + Math.hypot(x2 - x1, y2 - y1), 0) / expected.length;
  const tolerance = Math.min(Math.max(extent(0), extent(1)) / 2000, meanStep / 10);
  const isNear = (a, b) => Math.hypot(a[0] - b[0], a[1] - b[1]) <= tolerance;
  let next = 0;
  for (const raw of pathsOf(svg).flatMap(({ d }) => linesIn(d))) {
    if (!raw.every((value, i) => (i % 2 ? value > top && value < top + height : value > left && value < left + width)))
      expect.fail(`${raw} is outside the viewBox`);
    const line = raw.map((value, i) => (i % 2 ? originY - value / scale : originX + value / scale));
    let pen = line;
    do {
      const segment = expected[next++];
      if (!segment || !isNear(pen, segment) || distanceToLine(segment.slice(2), line) > tolerance) {
        expect.fail(`Line ${line} does not follow segment ${next - 1}, ${segment}`);
      }
      pen = segment.slice(2);
    } while (!isNear(pen, line.slice(2)));
  }
  expect(next).toBe(expected.length);
}
