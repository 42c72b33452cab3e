import type { LSystem } from "../grammar/system.js";
import { Neighbours } from "./neighbours.js";
import { Rewriter } from "./rewriter.js";
import { cuttingCodes } from "./traits.js";
import { Word } from "./word.js";

/** Told which stretch of the new word each rewritten symbol became. */
export type Lineage = (parentCode: number, from: number, to: number) => void;

export interface StepOptions {
  readonly mostWork?: number;
  readonly mostHeld?: number;
  readonly lineage?: Lineage;
}

/** Rewrites whole generations, as context and the cut symbol require. */
export class RowByRow {
  word: Word;
  readonly rewriter: Rewriter;
  private spare: Word;
  private generation = 0;
  private readonly neighbours: Neighbours;
  private readonly cuts: Uint8Array;
  private readonly nesting: Int8Array;
  /** Marks the codes that need more than to be copied. */
  private readonly stops: Uint8Array;

  constructor(system: LSystem) {
    this.rewriter = new Rewriter(system);
    this.word = this.rewriter.start();
    this.spare = new Word(this.word.hasNoise);
    this.neighbours = new Neighbours(system, this.rewriter.arities);
    this.cuts = new Uint8Array(system.alphabet.length);
    for (const code of cuttingCodes(system)) this.cuts[code] = 1;
    this.nesting = Int8Array.from(system.alphabet, ({ command }) => +(command === "push") - +(command === "pop"));
    const { hasRule, arities } = this.rewriter;
    this.stops = hasRule.map((has, code) => has | this.cuts[code] | +(arities[code] > 0 || this.word.hasNoise));
  }

  /** Moves on one generation. Past either bound it stops part way and returns false. */
  step({ mostWork = Infinity, mostHeld = Infinity, lineage }: StepOptions = {}): boolean {
    const { word, spare: out, rewriter, neighbours, cuts, nesting, stops } = this;
    const { arities, hasRule } = rewriter;
    const { codes, length } = word;
    const generation = ++this.generation;
    neighbours.index(word);
    out.clear();
    [this.word, this.spare] = [out, word];
    for (let i = 0, valueIndex = 0; i < length;) {
      const code = codes[i];
      if (cuts[code]) {
        for (let depth = 0; i < length && (depth += nesting[codes[i]]) >= 0;) valueIndex += arities[codes[i++]];
        continue;
      }
      const successor = hasRule[code] ? rewriter.choose(word, i, valueIndex, generation, neighbours) : undefined;
      if (successor) {
        rewriter.write(successor, out, generation, word, i);
        lineage?.(code, out.length - successor.codes.length, out.length);
      } else {
        out.copy(word, i, valueIndex, arities[code]);
        rewriter.work += 1 + arities[code];
      }
      valueIndex += arities[code];
      const next = out.copyUntil(word, i + 1, stops);
      rewriter.work += next - i - 1;
      i = next;
      if (rewriter.work > mostWork || out.length + out.valueCount > mostHeld) return false;
    }
    return true;
  }
}
