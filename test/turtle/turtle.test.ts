import { expect, test } from "vitest";
import { parse, render } from "../../src/core.js";
import { Derivation, LAST_DRAWN } from "../../src/rewrite/derivation.js";
import { draw } from "../../src/turtle/draw.js";
import { block, expectDrawing } from "../support/blocks.js";

function drawingOf(text) {
  const derivation = new Derivation(parse(block(text)), LAST_DRAWN);
  return draw(derivation, derivation.last);
}

const near = (values) => values.map((value) => expect.closeTo(value, 9));

function lastPoint(text) {
  const { points, depths, count } = drawingOf(`${text} / step: 1`);
  return [points[2 * count - 2], points[2 * count - 1], depths?.[count - 1] ?? 0];
}

test.each([
  [
    "axiom: F(3)+(90)F(2)|f(5)F(1)",
    [
      [0, 0, 3, 0],
      [3, 0, 3, 2],
      [3, -3, 3, -4],
    ],
  ],
  [
    "axiom: {1,4}F[{1,2}+F]F",
    [
      [0, 0, 4, 0],
      [4, 0, 4, 2],
      [4, 0, 8, 0],
    ],
  ],
  [
    "axiom: F+(90)B(4) / back: B / plus: right",
    [
      [0, 0, 10, 0],
      [10, 0, 10, 4],
    ],
  ],
  [
    "axiom: FG+F / move: G",
    [
      [0, 0, 10, 0],
      [20, 0, 20, 10],
    ],
  ],
  [
    "axiom: stem+Fstem / draw: stem / heading: down",
    [
      [0, 0, 0, -10],
      [0, -10, 10, -10],
    ],
  ],
  [
    "axiom: F+&(60)F",
    [
      [0, 0, 10, 0],
      [10, 0, 10, 5],
    ],
  ],
  [
    "mode: sequential / axiom: ] F + F",
    [
      [0, 0, 10, 0],
      [10, 0, 10, 10],
    ],
  ],
])("%j", (text, lines) => expectDrawing(text, lines));

// The turtle starts heading along x, with its left along y and its up along z.
test.each([
  ["axiom: &F", [0, 0, -1]],
  ["axiom: ^F", [0, 0, 1]],
  ["axiom: \\^F", [0, 1, 0]],
  ["axiom: /^F", [0, -1, 0]],
  ["axiom: /+F", [0, 0, 1]],
  ["axiom: /(180)+F", [0, -1, 0]],
  ["axiom: [&]F", [1, 0, 0]],
  ["axiom: /(37)$^F", [0, 1, 0]],
  ["axiom: /(37)$+F", [0, 0, -1]],
  ["axiom: $+F / heading: up", [-1, 0, 0]],
  ["axiom: F / view: 90", [0, 0, 1]],
  ["axiom: ^F / view: 90", [-1, 0, 0]],
  ["axiom: ^F / view: 0, 90", [0, -1, 0]],
  ["axiom: +F / view: 0, 60", [0, 0.5, Math.sqrt(3) / 2]],
  ["axiom: FF / tropism: 0, -1, 0, 0.3", [1 + Math.cos(0.3), -Math.sin(0.3), 0]],
  ["axiom: FF / tropism: 0, 0, 2, 0.3", [1 + Math.cos(0.6), 0, Math.sin(0.6)]],
  ["axiom: +FF / tropism: 0, -1, 0, 0.3", [0, 2, 0]],
])("%j ends at %j", (text, point) => expect(lastPoint(text)).toEqual(near(point)));

test("the 3D Hilbert curve of ABOP figure 1.19 visits each cell of a cube once", () => {
  const { points, depths, count } = drawingOf(
    "axiom: A / A -> B-F+CFC+F-D&F^D-F+&&CFC+F+B// / B -> A&F^CFB^F^D^^-F-D^|F^B|FC^F^A// / C -> |D^|F^B-F+C^F^A&&FA&F^C+F+B^F^D// / D -> |CFB-F+B|FA&F^A&&FB-F+B|FC// / n: 3 / step: 1",
  );
  const cells = Array.from({ length: count }, (_, i) => [points[2 * i], points[2 * i + 1], depths[i]].map(Math.round));
  expect(new Set(cells.map(String)).size).toBe(512);
  for (const axis of [0, 1, 2]) expect(new Set(cells.map((cell) => cell[axis] + 0)).size).toBe(8);
});

test.each([
  ["{f+f}", [[0, 0, 1, 0, 1, 1]]],
  ["{.G+G.+G.}", [[0, 0, 1, 1, 0, 1]]],
  [
    "{.G.[{.+G.+G.}]-G.}",
    [
      [0, 0, 1, 0, 1, -1],
      [1, 0, 1, 1, 0, 1],
    ],
  ],
])("%s fills %j", (word, corners) => {
  const { polygons } = drawingOf(`axiom: ${word} / step: 1`);
  expect([...polygons].map(({ vertices }) => [...vertices].filter((_, i) => i % 3 < 2))).toEqual(corners.map(near));
});

test("position shows in the reported bounds alone", () => {
  const [plain, moved] = ["", "position: 5, -7"].map((line) => render(parse(`axiom: F+F\n${line}`)));
  expect(moved.svg).toBe(plain.svg);
  expect(moved.stats.bounds).toEqual({ left: 5, bottom: -7, right: 15, top: 3 });
});

function stepsOf(text) {
  const { points, count } = drawingOf(text);
  return Array.from({ length: count - 1 }, (_, i) => [
    points[2 * i + 2] - points[2 * i],
    points[2 * i + 3] - points[2 * i + 1],
  ]);
}

test("jitter uses its whole range and no more", () => {
  const steps = stepsOf("axiom: X / X -> F+X / n: 500 / angle: 20 / jitter: 5 / step-jitter: 10");
  const lengths = steps.map(([x, y]) => Math.hypot(x, y));
  const turns = steps
    .slice(1)
    .map(
      ([x, y], i) => (Math.atan2(steps[i][0] * y - steps[i][1] * x, steps[i][0] * x + steps[i][1] * y) * 180) / Math.PI,
    );
  for (const [values, low, high] of [
    [lengths, 9, 11],
    [turns, 15, 25],
  ]) {
    expect(Math.min(...values)).toSatisfy((least) => least >= low && least < low + 0.2);
    expect(Math.max(...values)).toSatisfy((most) => most <= high && most > high - 0.2);
  }
});

test.each(["X -> F+X", "X -> F+X : 1 / X -> F-X : 1", "X -> F+X / F -> F", "X -> F+X / q < F -> G"])(
  "jitter stays put as %j grows",
  (rules) => {
    const at = (n) => stepsOf(`axiom: X / ${rules} / n: ${n} / angle: 20 / jitter: 9 / step-jitter: 30`);
    expect(at(12).slice(0, 6)).toEqual(at(6));
  },
);
