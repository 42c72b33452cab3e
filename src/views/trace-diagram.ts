import { isDrawn } from "../grammar/alphabet.js";
import { cos, sin } from "../grammar/degrees.js";
import { element } from "../svg/markup.js";
import type { Move, Pose } from "../turtle/moves.js";
import type { Polygons } from "../turtle/polygons.js";
import { ACCENT, diagram, dot, polyline, tenth, text } from "./diagram.js";

type Point = readonly [x: number, y: number];

const MOST_PIXELS = 400;
const MOST_STEP_PIXELS = 130;
const MARGIN = 52;
const ARC = 30;

/** Screen y runs downwards. */
const towards = ([x, y]: Point, degrees: number, distance: number): Point => [
  x + distance * cos(degrees),
  y - distance * sin(degrees),
];

/** Turns with no step between them are shown as one. */
function turnsOf(moves: readonly Move[]): { at: Pose; degrees: number }[] {
  const turns: { at: Pose; degrees: number }[] = [];
  let isOpen = false;
  for (const { turn, step, letter, before } of moves) {
    if (turn && isOpen) turns[turns.length - 1].degrees += turn;
    else if (turn) turns.push({ at: before, degrees: turn });
    isOpen = turn !== 0 || (isOpen && !step && letter.command !== "pop" && letter.command !== "push");
  }
  return turns
    .map(({ at, degrees }) => ({ at, degrees: degrees % 360 }))
    .filter(({ degrees }) => Math.abs(degrees) > 0.05);
}

function arc(centre: Point, from: number, degrees: number): string {
  const isNarrow = Math.abs(degrees) < 45;
  const radius = isNarrow ? ARC * 1.5 : ARC;
  const [start, end] = [from, from + degrees].map((angle) => towards(centre, angle, radius).map(tenth).join(" "));
  const d = `M${centre.map(tenth).join(" ")}L${start}A${radius} ${radius} 0 ${+(Math.abs(degrees) > 180)} ${+(degrees < 0)} ${end}z`;
  const label = towards(centre, from + degrees / 2, radius + (isNarrow ? 34 : 18));
  return (
    element("path", { d, fill: ACCENT, "fill-opacity": 0.22, stroke: ACCENT }) +
    text(label, `${tenth(Math.abs(degrees))}°`, { "font-style": "italic" })
  );
}

/** Draws the moves with their numbers, turns and saved states, and the turtle where it ends. */
export function traceDiagram(moves: readonly Move[], polygons: Polygons, label: string): string {
  const poses = [moves[0].before, ...moves.map(({ after }) => after)];
  const [xs, ys] = [poses.map(({ x }) => x), poses.map(({ y }) => y)];
  const [left, top] = [Math.min(...xs), Math.max(...ys)];
  const [width, height] = [Math.max(...xs) - left, top - Math.min(...ys)];
  const steps = moves.filter(({ step }) => step);
  const longest = Math.max(0, ...steps.map(({ before, after }) => Math.hypot(after.x - before.x, after.y - before.y)));
  const scale = longest > 1e-100 ? Math.min(MOST_PIXELS / Math.max(width, height), MOST_STEP_PIXELS / longest) : 0;
  const place = ({ x, y }: Pick<Pose, "x" | "y">): Point => [MARGIN + (x - left) * scale, MARGIN + (top - y) * scale];

  const fills = [...polygons]
    .filter(({ vertices }) => vertices.length)
    .map(({ vertices }) => {
      const corners = [...vertices].flatMap((x, i) => (i % 3 ? [] : [place({ x, y: vertices[i + 1] })]));
      return polyline(corners, { fill: "currentColor", "fill-opacity": 0.12, stroke: "none" });
    });
  const lines = steps.map(({ letter, before, after }) =>
    polyline(
      [place(before), place(after)],
      isDrawn(letter) ? { "stroke-width": 2.5 } : { "stroke-dasharray": "2 6", "stroke-width": 1.5 },
    ),
  );
  const turns = turnsOf(moves);
  const numbered = new Map<string, number>();
  const numbers = steps.map(({ step, before, after }) => {
    const [[x1, y1], [x2, y2]] = [place(before), place(after)];
    const middle: Point = [(x1 + x2) / 2, (y1 + y2) / 2];
    // A number goes on the side away from a turn at the step's start, and beyond any earlier number for the same line.
    const turn = turns.findLast(
      ({ at }) => at.x === before.x && at.y === before.y && Math.abs((at.heading - before.heading) % 360) > 0.05,
    );
    const nearby = turn ?? turns.find(({ at }) => at.x === before.x && at.y === before.y);
    const side = nearby ? Math.sign(nearby.degrees) * (turn ? 1 : -1) : 1;
    const key = towards(middle, before.heading + 90 * side, 14)
      .map(Math.round)
      .join();
    const earlier = numbered.get(key) ?? 0;
    numbered.set(key, earlier + 1);
    return text(towards(middle, before.heading + 90 * side, 14 + 16 * earlier), String(step), {
      "font-weight": "bold",
    });
  });
  const saved = moves
    .filter(({ letter }) => letter.command === "push")
    .map(({ before }) => dot(place(before), 7, { fill: "none", stroke: "currentColor", "stroke-width": 1.5 }));
  const [start, end] = [poses[0], poses[poses.length - 1]];
  const turtle = [0, 140, 220, 0].map((corner) => towards(place(end), end.heading + corner, corner ? 10 : 14));
  const marks = [
    ...fills,
    ...turns.map(({ at, degrees }) => arc(place(at), at.heading, degrees)),
    ...lines,
    ...saved,
    ...numbers,
    dot(place(start), 4.5),
    text(towards(place(start), start.heading + 180, 26), "start"),
    polyline(turtle, { fill: ACCENT, stroke: ACCENT }),
  ];
  return diagram(width * scale + 2 * MARGIN, height * scale + 2 * MARGIN, label, marks.join(""));
}
