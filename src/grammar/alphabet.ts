import type { Place } from "./error.js";
import type { Settings } from "./settings.js";
import type { Span } from "./span.js";
import { quote } from "./wording.js";

/** Symbols with a fixed meaning. The turtle has one action for each. */
const COMMANDS = {
  "+": "left",
  "-": "right",
  "|": "reverse",
  "[": "push",
  "]": "pop",
  "&": "pitchDown",
  "^": "pitchUp",
  "\\": "rollLeft",
  "/": "rollRight",
  $: "level",
  "!": "narrow",
  "'": "nextColor",
  "{": "openPolygon",
  ".": "vertex",
  "}": "closePolygon",
  "%": "cut",
} as const;

type Step = "draw" | "move" | "back";
export type Command = (typeof COMMANDS)[keyof typeof COMMANDS] | Step | "color" | "stroke";

/** `(r,g,b)` and `{w,d}` are symbols that carry their meaning with them. */
export type Marking =
  | { readonly command: "color"; readonly color: string }
  | { readonly command: "stroke"; readonly width: number; readonly step?: number };

/** A symbol with its number of parameters: `A` and `A(x)` are two letters. */
export interface Letter {
  readonly name: string;
  readonly arity: number;
  readonly command?: Command;
  readonly marking?: Marking;
  /** Context matching skips it. */
  readonly isIgnored: boolean;
  /** Its first use. */
  readonly place: Place;
}

const TURNS = new Set<Command | undefined>(["left", "right", "pitchDown", "pitchUp", "rollLeft", "rollRight"]);

export const isTurn = ({ command }: Letter): boolean => TURNS.has(command);
export const isDrawn = ({ command }: Letter): boolean => command === "draw" || command === "back";
export const isStep = (letter: Letter): boolean => isDrawn(letter) || letter.command === "move";

const MOST_LETTERS = 0xffff;

function commandsOf(settings: Settings): Map<string, Command> {
  const commands = new Map<string, Command>(Object.entries(COMMANDS));
  if (!settings.draw) commands.set("F", "draw").set("G", "draw");
  if (!settings.move) commands.set("f", "move");
  const listed = new Map<string, Step>();
  for (const step of ["draw", "move", "back"] as const) {
    for (const symbol of settings[step] ?? []) {
      if (/^[[\]]$/.test(symbol.text)) throw symbol.error(`A bracket cannot be a step. Take it out of "${step}".`);
      const other = listed.get(symbol.text);
      if (other && other !== step) {
        throw symbol.error(
          `${quote(symbol.text)} is in both "${other}" and "${step}". Set each so that only one has it.`,
        );
      }
      listed.set(symbol.text, step);
      commands.set(symbol.text, step);
    }
  }
  return commands;
}

/** Gives each letter a small integer, its code, in order of first use. */
export class Alphabet {
  readonly letters: Letter[] = [];
  readonly ignored = new Set<string>();
  private readonly codes = new Map<string, number>();
  private readonly commands: ReadonlyMap<string, Command>;

  constructor(settings: Settings) {
    this.commands = commandsOf(settings);
  }

  code(span: Span, arity = 0, marking?: Marking): number {
    const name = span.text;
    const key = `${arity} ${name}`;
    const known = this.codes.get(key);
    if (known !== undefined) return known;
    if (this.letters.length === MOST_LETTERS)
      throw span.error(`There are over ${MOST_LETTERS} different symbols. Use fewer.`);
    const command = marking?.command ?? this.commands.get(name);
    const isIgnored = marking !== undefined || (this.ignored.has(name) && command !== "push" && command !== "pop");
    this.codes.set(key, this.letters.length);
    return this.letters.push({ name, arity, command, marking, isIgnored, place: span }) - 1;
  }
}
