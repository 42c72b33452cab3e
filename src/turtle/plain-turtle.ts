import type { Command } from "../grammar/alphabet.js";
import { cos, sin } from "../grammar/degrees.js";
import { hasJitter, type LSystem } from "../grammar/system.js";
import type { Word } from "../rewrite/word.js";
import { Drawing } from "./drawing.js";
import { checkNesting } from "./nesting.js";
import { Stamp } from "./stamp.js";

const SKIP = 0;
const DRAW = 1;
const BACK = 2;
const MOVE = 3;
const LEFT = 4;
const RIGHT = 5;
const REVERSE = 6;
const PUSH = 7;
const POP = 8;
const STAMP = 9;
const ACTIONS: Partial<Record<Command, number>> = {
  draw: DRAW,
  back: BACK,
  move: MOVE,
  left: LEFT,
  right: RIGHT,
  reverse: REVERSE,
  push: PUSH,
  pop: POP,
  cut: SKIP,
};
const MOST_HEADINGS = 3600;

/** Every heading that the turtle can take, evenly spaced round the circle. */
export interface Compass {
  /** The x and y of one step in each heading. */
  readonly steps: Float64Array;
  readonly headings: number;
  /** How many headings one `+` moves on. */
  readonly turn: number;
  /** For each code. */
  readonly actions: Uint8Array;
}

/** Nothing, if the system needs the full turtle. */
export function compassFor(system: LSystem): Compass | undefined {
  const { angle, heading, plus, step, color = [], palette, shrink, tropism, view } = system.settings;
  const isStyled = color.length > 1 || palette || shrink !== 1;
  const hasPlainLetters = system.alphabet.every(
    ({ command, arity }) => !command || (command in ACTIONS && arity === 0),
  );
  if (isStyled || tropism || view || hasJitter(system) || !hasPlainLetters) return undefined;
  // An even number, so that `|` lands on one too.
  for (let headings = 2; headings <= MOST_HEADINGS; headings += 2) {
    const exact = (((plus === "left" ? angle : -angle) % 360) * headings) / 360;
    if (Math.abs(exact - Math.round(exact)) > 1e-15 * Math.abs(exact)) continue;
    const steps = new Float64Array(2 * headings);
    for (let i = 0; i < steps.length; i++)
      steps[i] = step * (i % 2 ? sin : cos)((heading % 360) + ((i >> 1) * 360) / headings);
    const actions = Uint8Array.from(system.alphabet, ({ command }) => (command && ACTIONS[command]) ?? SKIP);
    return { steps, headings, turn: (Math.round(exact) + headings) % headings, actions };
  }
  return undefined;
}

/** The fast turtle for the common case: one pen, in the plane, with a heading that is an index into a table. */
export class PlainTurtle {
  private readonly position = new Float64Array(2);
  private heading = 0;
  private isLifted = true;
  private readonly saved: number[] = [];
  private readonly actions: Uint8Array;
  private readonly stamps: { stamp: Stamp; after: PlainTurtle }[] = [];

  /** With `words`, each symbol that has a rule stands for its entry there, which is drawn as a stamp. */
  constructor(
    private readonly compass: Compass,
    private readonly drawing: Drawing,
    private readonly words: readonly Uint16Array[] = [],
  ) {
    const { productions } = drawing.system;
    this.actions = words.length
      ? compass.actions.map((action, code) => (productions[code].length ? STAMP : action))
      : compass.actions;
  }

  walk({ codes, length }: Pick<Word, "codes" | "length">): void {
    const { actions, drawing, saved } = this;
    const { steps, headings, turn } = this.compass;
    let { heading, isLifted } = this;
    let x = this.position[0];
    let y = this.position[1];
    for (let i = 0; i < length; i++) {
      const action = actions[codes[i]];
      if (action === SKIP) continue;
      if (action <= MOVE) {
        if (isLifted && action !== MOVE) drawing.moveTo(x, y, 0);
        const sign = action === BACK ? -1 : 1;
        x += sign * steps[2 * heading];
        y += sign * steps[2 * heading + 1];
        isLifted = action === MOVE;
        if (!isLifted) drawing.lineTo(x, y, 0);
      } else if (action <= REVERSE) {
        heading += action === LEFT ? turn : action === RIGHT ? headings - turn : headings >> 1;
        if (heading >= headings) heading -= headings;
      } else if (action === PUSH) {
        checkNesting(saved.push(x, y, heading) / 3, drawing.system);
      } else if (action === STAMP) {
        const { stamp, after } = (this.stamps[codes[i] * headings + heading] ??= this.record(codes[i], heading));
        stamp.placeOn(drawing, x, y);
        x += after.position[0];
        y += after.position[1];
        heading = after.heading;
        isLifted = true;
      } else if (saved.length) {
        heading = (saved.pop() ?? 0) | 0;
        y = saved.pop() ?? 0;
        x = saved.pop() ?? 0;
        isLifted = true;
      }
    }
    this.position[0] = x;
    this.position[1] = y;
    this.heading = heading;
    this.isLifted = isLifted;
  }

  private record(code: number, heading: number): { stamp: Stamp; after: PlainTurtle } {
    const codes = this.words[code];
    const segments = codes.filter(
      (one) => this.compass.actions[one] === DRAW || this.compass.actions[one] === BACK,
    ).length;
    const after = new PlainTurtle(this.compass, new Drawing(this.drawing.system, segments));
    after.heading = heading;
    after.walk({ codes, length: codes.length });
    return { stamp: new Stamp(after.drawing), after };
  }
}
