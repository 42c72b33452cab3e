import { isStep, isTurn } from "../grammar/alphabet.js";
import type { Evaluate } from "../grammar/expression.js";
import { hasContext, hasJitter, type LSystem, type Production, type Successor } from "../grammar/system.js";
import { pick, runningTotals, Streams } from "./chance.js";
import type { Neighbours } from "./neighbours.js";
import { Word } from "./word.js";

interface Rule {
  readonly production: Production;
  readonly isContextual: boolean;
  /** The codes that must stand next to the symbol. They rule out most candidates without a full match. */
  readonly nearLeft: number;
  readonly nearRight: number;
  readonly condition?: Evaluate;
  readonly totals: readonly number[];
  readonly testCost: number;
  /** Choosing among up to eight successors is free. Each doubling after that is one more step of the search. */
  readonly pickCost: number;
}

const CONTEXT_SYMBOL_COST = 0.25;
const ANY = -2;

/** Applies productions to single symbols. It owns the random streams, so each run needs a new one. */
export class Rewriter {
  readonly arities: Uint16Array;
  readonly hasRule: Uint8Array;
  /** The rewriting work so far. */
  work: number;
  private readonly rules: readonly (readonly Rule[])[];
  private readonly jitters: Uint8Array;
  /** The parameter values of the rule that matched last. */
  private readonly bound: Float64Array;
  private readonly choices: Streams;
  private readonly noise: Streams;

  constructor(readonly system: LSystem) {
    const { alphabet, productions, settings, axiom } = system;
    this.arities = Uint16Array.from(alphabet, ({ arity }) => arity);
    this.hasRule = Uint8Array.from(productions, ({ length }) => +(length > 0));
    this.jitters = Uint8Array.from(alphabet, (letter) => +(isStep(letter) || isTurn(letter)));
    this.work = axiom.cost;
    let mostValues = 0;
    this.rules = productions.map((candidates) =>
      candidates.map((production): Rule => {
        const { left, predecessor, right, condition, successors } = production;
        const values = [...left, predecessor, ...right].reduce((sum, code) => sum + this.arities[code], 0);
        mostValues = Math.max(mostValues, values);
        const isContextual = hasContext(production);
        const contextCost = isContextual ? (left.length + right.length + values) * CONTEXT_SYMBOL_COST : 0;
        const testCost = contextCost + (condition ? Math.max(1, condition.cost) : 0);
        return {
          production,
          isContextual,
          nearLeft: left.at(-1) ?? ANY,
          nearRight: right.length && alphabet[right[0]].command !== "push" ? right[0] : ANY,
          condition: condition?.evaluate,
          totals: runningTotals(successors),
          testCost,
          pickCost: Math.max(0, Math.ceil(Math.log2(successors.length / 8))),
        };
      }),
    );
    this.bound = new Float64Array(mostValues);
    this.choices = new Streams(settings.seed, "rules");
    this.noise = new Streams(settings.seed, "jitter");
  }

  /** Generation 0. */
  start(): Word {
    const word = new Word(hasJitter(this.system));
    this.write(this.system.axiom, word, 0, word, -1);
    return word;
  }

  /** What the symbol at `index` becomes in `generation`, or nothing if no rule matches. */
  choose(
    word: Word,
    index: number,
    valueIndex: number,
    generation: number,
    neighbours?: Neighbours,
  ): Successor | undefined {
    const { bound } = this;
    const code = word.codes[index];
    const rules = this.rules[code];
    const before = neighbours?.before(index);
    const after = neighbours?.after(index);
    let isBound = false;
    for (let r = 0; r < rules.length; r++) {
      const { production, isContextual, nearLeft, nearRight, condition, totals, testCost, pickCost } = rules[r];
      this.work += testCost;
      if ((nearLeft !== ANY && nearLeft !== before) || (nearRight !== ANY && nearRight !== after)) continue;
      if (isContextual) {
        if (!neighbours?.match(production, index, bound)) continue;
      } else if (!isBound) {
        for (let i = 0; i < this.arities[code]; i++) bound[i] = word.values[valueIndex + i];
        isBound = true;
      }
      if (condition && condition(bound) === 0) continue;
      const successor = production.successors[totals.length > 1 ? pick(totals, this.choices.next(generation)) : 0];
      this.work += pickCost + successor.cost;
      return successor;
    }
    return undefined;
  }

  /** Appends the successor just chosen for the symbol at `index` of `parent`. */
  write(
    { codes, parameters }: Pick<Successor, "codes" | "parameters">,
    out: Word,
    generation: number,
    parent: Word,
    index: number,
  ): void {
    const start = out.length;
    out.append(codes);
    if (parameters.length) out.reserve(0, parameters.length);
    for (let i = 0; i < parameters.length; i++) out.values[out.valueCount++] = parameters[i](this.bound);
    if (!out.hasNoise) return;
    // A symbol that its own rule writes again is the same organ, older, and keeps its jitter.
    const heir = index < 0 ? -1 : codes.indexOf(parent.codes[index]);
    for (let i = 0; i < codes.length; i++) {
      if (this.jitters[codes[i]])
        out.noise[start + i] = i === heir ? parent.noise[index] : 2 * this.noise.next(generation) - 1;
    }
  }
}
