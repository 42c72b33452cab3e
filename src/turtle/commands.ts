import type { Command, Letter } from "../grammar/alphabet.js";
import type { Turtle } from "./turtle.js";

/** `value` is the symbol's first parameter, if its letter has one; `noise` is its jitter, from -1 to 1. */
export type Action = (turtle: Turtle, letter: Letter, value: number, noise: number) => void;

/** What `!` leaves of the width: Leonardo's rule for a fork in two. */
const NARROWING = Math.SQRT1_2;

function step(sign: number, isDrawn: boolean): Action {
  return (turtle, { arity, name }, value, noise) =>
    turtle.advance(sign * (arity ? value : turtle.state.step), noise, isDrawn, name !== "G");
}

/** Each action has the name that the alphabet gives its symbol. */
export const ACTIONS: Readonly<Record<Command, Action | undefined>> = {
  draw: step(1, true),
  back: step(-1, true),
  move: step(1, false),
  left: (t, letter, value, noise) =>
    t.turn(t.state.heading, t.state.left, t.plusSign * t.angleOf(letter, value, noise)),
  right: (t, letter, value, noise) =>
    t.turn(t.state.heading, t.state.left, -t.plusSign * t.angleOf(letter, value, noise)),
  reverse: (t) => t.turn(t.state.heading, t.state.left, 180),
  pitchDown: (t, letter, value, noise) => t.turn(t.state.heading, t.state.up, -t.angleOf(letter, value, noise)),
  pitchUp: (t, letter, value, noise) => t.turn(t.state.heading, t.state.up, t.angleOf(letter, value, noise)),
  rollLeft: (t, letter, value, noise) => t.turn(t.state.up, t.state.left, t.angleOf(letter, value, noise)),
  rollRight: (t, letter, value, noise) => t.turn(t.state.up, t.state.left, -t.angleOf(letter, value, noise)),
  level: (t) => t.level(),
  push: (t) => t.push(),
  pop: (t) => t.pop(),
  narrow: (t, { arity }, value) =>
    arity ? t.setWidth(Math.max(0, value), 1) : t.setWidth(t.state.width, t.state.narrowing * NARROWING),
  nextColor: (t, { arity }, value) => t.usePalette(arity ? Math.round(value) : t.state.paletteIndex + 1),
  color: (t, { marking }) => {
    if (marking?.command === "color") t.setColor(marking.color);
  },
  stroke: (t, { marking }) => {
    if (marking?.command !== "stroke") return;
    t.setWidth(marking.width, 1);
    t.state.step = marking.step ?? t.state.step;
  },
  openPolygon: (t) => t.openPolygon(),
  vertex: (t) => t.recordVertex(),
  closePolygon: (t) => t.closePolygon(),
  cut: undefined,
};
