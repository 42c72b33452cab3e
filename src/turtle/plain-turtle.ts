import type { Command } from "../grammar/alphabet.js";
import { cos, sin } from "../grammar/degrees.js";
import type { LSystem } from "../grammar/system.js";
import { hasJitter } from "../rewrite/traits.js";
import { withRoom, type Word } from "../rewrite/word.js";
import { checkNesting } from "./nesting.js";
import type { Sink } from "./sink.js";

const [SKIP, DRAW, BACK, MOVE, LEFT, RIGHT, REVERSE, PUSH, POP] = [0, 1, 2, 3, 4, 5, 6, 7, 8] as const;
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

/** How many turns bring the turtle back to its first heading. */
function periodOf(angle: number): number | undefined {
  for (let turns = 1; turns <= MOST_HEADINGS; turns++) {
    const circles = (turns * (angle % 360)) / 360;
    if (Math.abs(circles - Math.round(circles)) <= 1e-15 * Math.abs(circles)) return turns;
  }
  return undefined;
}

/** The fast turtle for the common case: one pen, in the plane, with a heading that is an index into a table. */
export class PlainTurtle {
  private readonly actions: Uint8Array;
  /** The x and y of one step for each heading. */
  private readonly steps: Float64Array;
  private saved = new Float64Array(96);
  private x = 0;
  private y = 0;
  private heading = 0;
  /** -1 after an odd number of `|`. */
  private sense = 1;
  private depth = 0;
  private isLifted = true;

  /** Nothing, if the system needs the full turtle. */
  static for(system: LSystem, sink: Sink): PlainTurtle | undefined {
    const { angle, color = [], palette, shrink, tropism, view } = system.settings;
    const isStyled = color.length > 1 || palette || shrink !== 1;
    const hasPlainLetters = system.alphabet.every(
      ({ command, arity }) => !command || (command in ACTIONS && arity === 0),
    );
    const period = !isStyled && !tropism && !view && !hasJitter(system) && hasPlainLetters && periodOf(angle);
    return period ? new PlainTurtle(system, sink, period) : undefined;
  }

  private constructor(
    private readonly system: LSystem,
    private readonly sink: Sink,
    private readonly period: number,
  ) {
    const { angle, heading, plus, step } = system.settings;
    const turn = (plus === "left" ? angle : -angle) % 360;
    this.actions = Uint8Array.from(system.alphabet, ({ command }) => (command && ACTIONS[command]) ?? SKIP);
    this.steps = Float64Array.from(
      { length: 2 * period },
      (_, i) => step * (i % 2 ? sin : cos)((heading % 360) + (i >> 1) * turn),
    );
  }

  walk({ codes, length }: Word): void {
    const { actions, steps, period, sink } = this;
    let { x, y, heading, sense, depth, isLifted, saved } = this;
    for (let i = 0; i < length; i++) {
      const action = actions[codes[i]];
      if (action === SKIP) continue;
      if (action <= MOVE) {
        if (isLifted && action !== MOVE) sink.moveTo(x, y, 0);
        const sign = action === BACK ? -sense : sense;
        x += sign * steps[2 * heading];
        y += sign * steps[2 * heading + 1];
        isLifted = action === MOVE;
        if (!isLifted) sink.lineTo(x, y, 0);
      } else if (action === LEFT) {
        if (++heading === period) heading = 0;
      } else if (action === RIGHT) {
        if (--heading < 0) heading = period - 1;
      } else if (action === REVERSE) {
        sense = -sense;
      } else if (action === PUSH) {
        const top = 4 * depth++;
        checkNesting(depth, this.system);
        if (top + 4 > saved.length) saved = withRoom(saved, 2 * top);
        saved[top] = x;
        saved[top + 1] = y;
        saved[top + 2] = heading;
        saved[top + 3] = sense;
      } else if (depth > 0) {
        const top = 4 * --depth;
        x = saved[top];
        y = saved[top + 1];
        heading = saved[top + 2] | 0;
        sense = saved[top + 3] | 0;
        isLifted = true;
      }
    }
    Object.assign(this, { x, y, heading, sense, depth, isLifted, saved });
  }
}
