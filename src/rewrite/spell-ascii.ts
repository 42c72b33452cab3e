import { hasChoice, type LSystem, type Successor } from "../grammar/system.js";
import { pick, runningTotals, streamOf } from "./chance.js";
import { HELD_SHARE } from "./derivation.js";
import { needsWholeWord } from "./traits.js";

/** The speller recurses, so deeper systems take the general way. */
const DEEPEST = 64;
const CHUNK = 0x8000;

/** Each code's character, if every letter is a single ASCII character without parameters. */
export function asciiOf({ alphabet, settings }: LSystem): Uint8Array | undefined {
  const isAscii = settings.mode === "parallel" && alphabet.every(({ name, arity }) => !arity && /^[ -~]$/.test(name));
  return isAscii ? Uint8Array.from(alphabet, ({ name }) => name.charCodeAt(0)) : undefined;
}

/** Some characters, four to a number, and then the code of a symbol that has a rule, if one follows. */
interface Part {
  readonly quads: Int32Array;
  readonly length: number;
  readonly next: number;
}

interface Spelling {
  readonly whole: Part;
  readonly parts: readonly Part[];
  readonly cost: number;
}

const NOTHING = -1;
/** Short parts are padded to one size, so that the processor can predict the copying. */
const FEWEST_QUADS = 3;

function spellingOf({ codes, cost }: Successor, { productions }: LSystem, ascii: Uint8Array): Spelling {
  const partOf = (from: number, to: number): Part => {
    const quads = new Int32Array(Math.max(FEWEST_QUADS, (to - from + 3) >> 2));
    for (let i = 0; i < to - from; i++) quads[i >> 2] |= ascii[codes[from + i]] << (8 * (i & 3));
    return { quads, length: to - from, next: codes[to] ?? NOTHING };
  };
  const ends = [...codes.keys()].filter((i) => productions[codes[i]].length);
  const parts = [...ends, codes.length].map((end, i) => partOf(i ? ends[i - 1] + 1 : 0, end));
  return {
    whole: partOf(0, codes.length),
    parts: parts.filter(({ length, next }) => length || next !== NOTHING),
    cost,
  };
}

class Speller {
  private readonly rules: readonly { totals: number[]; spellings: Spelling[] }[];
  private readonly streams: readonly (() => number)[];
  private readonly decoder = new TextDecoder();
  private readonly chunk: DataView;
  private filled = 0;
  private text = "";

  constructor(
    system: LSystem,
    ascii: Uint8Array,
    public workLeft: number,
  ) {
    const { settings, productions, axiom } = system;
    const successors = productions.map((rules) => rules.at(0)?.successors ?? []);
    this.rules = successors.map((all) => ({
      totals: runningTotals(all),
      spellings: all.map((one) => spellingOf(one, system, ascii)),
    }));
    this.streams = Array.from({ length: settings.iterations }, (_, i) => streamOf(settings.seed, "rules", i + 1));
    const longest = successors.flat().reduce((most, { codes }) => Math.max(most, codes.length), axiom.codes.length);
    this.chunk = new DataView(new ArrayBuffer(CHUNK + longest + 4 * FEWEST_QUADS));
  }

  /** Spells what a word of an earlier generation finally becomes, or stops part way if the work runs out. */
  spell(parts: readonly Part[], generation: number): void {
    const random = this.streams[generation];
    const isLast = generation + 1 === this.streams.length;
    for (let i = 0; i < parts.length && this.workLeft >= 0; i++) {
      this.write(parts[i]);
      if (parts[i].next === NOTHING) return;
      const { totals, spellings } = this.rules[parts[i].next];
      const spelling = spellings[totals.length > 1 ? pick(totals, random()) : 0];
      this.workLeft -= spelling.cost;
      if (isLast) this.write(spelling.whole);
      else this.spell(spelling.parts, generation + 1);
    }
  }

  flush(): string {
    this.text += this.decoder.decode(new Uint8Array(this.chunk.buffer, 0, this.filled));
    this.filled = 0;
    return this.text;
  }

  /** What runs past the end of one part is overwritten by the next. */
  private write({ quads, length }: Part): void {
    const { chunk, filled } = this;
    chunk.setInt32(filled, quads[0], true);
    chunk.setInt32(filled + 4, quads[1], true);
    chunk.setInt32(filled + 8, quads[2], true);
    for (let i = FEWEST_QUADS; i < quads.length; i++) chunk.setInt32(filled + 4 * i, quads[i], true);
    if ((this.filled += length) >= CHUNK) this.flush();
  }
}

/**
 * Expands a stochastic word straight into text, in one pass and with no survey.
 * Returns nothing for other rules, or if the work comes anywhere near a limit.
 */
export function spellStochastic(system: LSystem, ascii: Uint8Array): string | undefined {
  const { settings, limits, productions, axiom } = system;
  const isSimple = !needsWholeWord(system) && productions.flat().every(({ condition }) => !condition);
  const isShallow = settings.iterations > 0 && settings.iterations <= Math.min(DEEPEST, limits.iterations);
  if (!isSimple || !isShallow || !hasChoice(system)) return undefined;
  const speller = new Speller(system, ascii, Math.floor(limits.symbols * HELD_SHARE) - axiom.cost);
  speller.spell(spellingOf(axiom, system, ascii).parts, 0);
  return speller.workLeft < 0 ? undefined : speller.flush();
}
