import { asTyped, unquote } from "./pasted.js";
import type { Span } from "./span.js";
import {
  listOf,
  numbers,
  numberThat,
  oneOf,
  orNamed,
  readColor,
  readNumber,
  readPositive,
  type Reader,
} from "./values.js";

export const VIEW_NAMES = [
  "figure",
  "grammar",
  "derivation",
  "generations",
  "growth",
  "trace",
  "variants",
  "counts",
  "dimension",
  "language",
] as const;
export type ViewName = (typeof VIEW_NAMES)[number];

interface Setting<T> {
  /** One line for the editor's completion list. */
  readonly help: string;
  readonly read: Reader<T>;
  readonly fallback: T;
  readonly aliases?: readonly string[];
  /** It takes the rest of its line as it stands. */
  readonly isProse?: boolean;
  /** It concerns the page, not the system, so the grammar view leaves it out. */
  readonly isAboutPage?: boolean;
}

function setting<T, F = T>(help: string, read: Reader<T>, fallback: F, more?: Partial<Setting<never>>): Setting<T | F> {
  return { ...more, help, read, fallback };
}

const PAGE = { isAboutPage: true };
const PROSE = { isAboutPage: true, isProse: true };
const DIRECTIONS = { right: 0, up: 90, left: 180, down: 270 };
const PLEASING_SHRINK = 0.7;

const asSpan: Reader<Span> = (value) => value;
const asProse: Reader<string> = ({ text }) => text;
const asText: Reader<string> = (value) => unquote(value).text;
const readCount = numberThat((n) => Number.isInteger(n) && n >= 0, "a whole number, 0 or more");
const readSpread = numberThat((n) => n >= 0, "a number, 0 or more");
const readPixels = numberThat((n) => n >= 1 && n <= 100_000, "pixels from 1 to 100000, like 300 or 300 x 200");
const readSentences = numberThat((n) => Number.isInteger(n) && n >= 1 && n <= 200, "a whole number from 1 to 200");
const readShrink = numberThat((n) => n > 0 && n <= 2, "a factor above 0 and up to 2, or true");

const readSwitch: Reader<boolean> = (value, context) =>
  ["true", "yes"].includes(oneOf(["true", "false", "yes", "no"])(value, context));

const readBackground: Reader<string | undefined> = (value, context) =>
  /^(none|transparent)$/i.test(value.text) ? undefined : readColor(value, context);

const readSize: Reader<number[]> = (value, context) => {
  const sides = unquote(value).split(/(?<=[\d ]|px)[x×]/gi);
  if (sides.length > 2) throw value.error('"size" has too many sides. Write it like 300 or 300 x 200.');
  return sides.map((side) => readPixels(side, context));
};

const readTags: Reader<string[]> = (value) => {
  const list = /^\[.*\]$/.test(value.text) ? value.slice(1, value.text.length - 1) : value;
  return [...new Set(list.split(/,/g).map((tag) => unquote(tag).text))].filter(Boolean);
};

/** Symbols between spaces or commas. */
const readSymbols: Reader<Span[]> = (value) => {
  const list = asTyped(unquote(value));
  return list.text === "none"
    ? []
    : list
        .split(/[ ,]/g)
        .map((symbol) => unquote(symbol))
        .filter(({ text }) => text);
};

export const SETTINGS = {
  axiom: setting("The first word", asSpan, undefined, { aliases: ["start", "w", "ω"] }),
  iterations: setting("How often the rules are applied", readCount, 3, {
    aliases: ["n", "depth", "order", "generations"],
  }),
  angle: setting("Degrees per turn", readNumber, 90, { aliases: ["δ", "delta"] }),
  heading: setting("Degrees from east, or up, down, left, right", orNamed(readNumber, DIRECTIONS), 0),
  plus: setting("Which way + turns: left or right", oneOf(["left", "right"]), "left" as const),
  step: setting("Length of a step", readPositive, 10, { aliases: ["distance"] }),
  position: setting("Where the turtle starts", numbers(2, 2, "0, 0"), [0, 0]),
  draw: setting("Symbols that step with the pen down", readSymbols, undefined),
  move: setting("Symbols that step with the pen up", readSymbols, undefined),
  back: setting("Symbols that step backwards", readSymbols, undefined),
  ignore: setting("Symbols that context matching skips", readSymbols, undefined),
  seed: setting("Any text: it fixes every random choice", asText, "42"),
  jitter: setting("Largest random change to a turn, in degrees", readSpread, 0),
  "step-jitter": setting("Largest random change to a step, in per cent", readSpread, 0),
  color: setting("A CSS colour, or several for a gradient", listOf(readColor), undefined, { aliases: ["colour"] }),
  background: setting("A CSS colour behind the figure", readBackground, undefined),
  palette: setting("The colours that ' steps through", listOf(readColor), undefined),
  width: setting("Stroke width, in the units of step", readPositive, undefined),
  shrink: setting("Width factor per level of branching", orNamed(readShrink, { true: PLEASING_SHRINK, false: 1 }), 1),
  view: setting("Camera azimuth and elevation, in degrees", numbers(1, 2, "30, 15"), undefined),
  tropism: setting("Bend each step towards x, y, z by e", numbers(4, 4, "0, -1, 0, 0.2"), undefined),
  mode: setting(
    "parallel, or sequential for a Chomsky grammar",
    oneOf(["parallel", "sequential"]),
    "parallel" as const,
  ),
  preset: setting("Start from a built-in system", asText, undefined, { aliases: ["example"], ...PAGE }),
  size: setting("Displayed width, or width x height, in pixels", readSize, undefined, PAGE),
  show: setting(`Views: ${VIEW_NAMES.join(", ")}`, listOf(oneOf(VIEW_NAMES)), undefined, PAGE),
  sentences: setting("How many sentences the language view lists", readSentences, 20, PAGE),
  title: setting("The figure's name; it joins the gallery", asProse, "", PROSE),
  caption: setting("Text under the figure", asProse, "", PROSE),
  alt: setting("The figure in words, for screen readers", asProse, "", PROSE),
  tags: setting("Gallery tags, between commas", readTags, [] as string[], PAGE),
  slug: setting("The gallery address, if not made from the title", asText, "", PAGE),
  gallery: setting("false keeps a titled block out of the gallery", readSwitch, true, PAGE),
};

export type SettingName = keyof typeof SETTINGS;
export type Settings = { readonly [Name in SettingName]: (typeof SETTINGS)[Name]["fallback"] };

export const SETTING_NAMES = Object.keys(SETTINGS) as SettingName[];

export const SPELLINGS: ReadonlyMap<string, SettingName> = new Map(
  SETTING_NAMES.flatMap((name) =>
    [name, ...(SETTINGS[name].aliases ?? [])].map((spelling) => [spelling, name] as const),
  ),
);

export function settingNamed(key: string): SettingName | undefined {
  return SPELLINGS.get(key.toLowerCase().replace(/[ _]+/g, "-"));
}

export function readSettings(values: ReadonlyMap<SettingName, Span>, constants: ReadonlyMap<string, number>): Settings {
  const settings: Record<string, unknown> = {};
  for (const key of SETTING_NAMES) settings[key] = SETTINGS[key].fallback;
  for (const [key, value] of values) settings[key] = SETTINGS[key].read(value, { key, constants });
  return settings as Settings;
}
