import type { LSystem, Production } from "../grammar/system.js";
import { withRoom, Word } from "./word.js";

const Kind = { Symbol: 0, Ignored: 1, Open: 2, Close: 3 } as const;

const NONE = -1;

/** Finds contexts in a branching word. Links laid down in one pass make each step of a match take constant time. */
export class Neighbours {
  private readonly kinds: Uint8Array;
  private readonly hasValues: boolean;
  private readonly hasLeft: boolean;
  private readonly hasRight: boolean;
  private readonly hasBranchPatterns: boolean;
  private word = new Word();
  private valueStarts = new Int32Array(0);
  /** The symbol before each one on the way to the root. */
  private previous = new Int32Array(0);
  /** The first symbol from each index on that lies on the same axis, past any side branches. */
  private onAxis = new Int32Array(0);
  /** The first entry from each index on that is not ignored. It may be a bracket. */
  private unignored = new Int32Array(0);
  /** The bracket that closes the branch around each index. */
  private branchEnd = new Int32Array(0);

  constructor(
    { alphabet, productions }: LSystem,
    private readonly arities: Uint16Array,
  ) {
    this.kinds = Uint8Array.from(alphabet, ({ command, isIgnored }) =>
      command === "push" ? Kind.Open : command === "pop" ? Kind.Close : isIgnored ? Kind.Ignored : Kind.Symbol,
    );
    const all = productions.flat();
    this.hasValues = arities.some((arity) => arity > 0);
    this.hasLeft = all.some(({ left }) => left.length > 0);
    this.hasRight = all.some(({ right }) => right.length > 0);
    this.hasBranchPatterns = all.some(({ right }) => right.some((code) => this.kinds[code] === Kind.Open));
  }

  index(word: Word): void {
    this.word = word;
    if (this.hasValues) this.indexValues(word);
    if (this.hasLeft) this.linkLeft(word);
    if (this.hasRight) this.linkRight(word);
    if (this.hasBranchPatterns) this.linkBranches(word);
  }

  /** The code of the symbol before `index` on the way to the root, or -1. */
  before(index: number): number {
    const at = this.hasLeft ? this.previous[index] : NONE;
    return at === NONE ? NONE : this.word.codes[at];
  }

  /** The code of what follows `index` on its own axis, or -1. */
  after(index: number): number {
    const { codes, length } = this.word;
    const at = this.hasRight ? this.onAxis[index + 1] : length;
    return at === length ? NONE : codes[at];
  }

  /** Whether the contexts match around `index`. If so, `bound` holds all the rule's parameters in written order. */
  match({ left, right }: Production, index: number, bound: Float64Array): boolean {
    const { codes, length } = this.word;
    let slot = 0;
    if (this.hasValues) for (let k = 0; k < left.length; k++) slot += this.arities[left[k]];
    for (let k = left.length - 1, at = index, leftSlot = slot; k >= 0; k--) {
      at = this.previous[at];
      if (at === NONE || codes[at] !== left[k]) return false;
      if (this.hasValues) this.bind(at, bound, (leftSlot -= this.arities[left[k]]));
    }
    if (this.hasValues) slot = this.bind(index, bound, slot);
    for (let k = 0, at = index + 1; k < right.length; k++, at++) {
      const kind = this.kinds[right[k]];
      at = kind === Kind.Open ? this.unignored[at] : kind === Kind.Close ? this.branchEnd[at] : this.onAxis[at];
      if (at === length || codes[at] !== right[k]) return false;
      if (this.hasValues) slot = this.bind(at, bound, slot);
    }
    return true;
  }

  private bind(index: number, bound: Float64Array, slot: number): number {
    const arity = this.arities[this.word.codes[index]];
    for (let i = 0; i < arity; i++) bound[slot + i] = this.word.values[this.valueStarts[index] + i];
    return slot + arity;
  }

  private indexValues({ codes, length }: Word): void {
    const starts = (this.valueStarts = withRoom(this.valueStarts, length));
    for (let i = 0, start = 0; i < length; start += this.arities[codes[i++]]) starts[i] = start;
  }

  private linkLeft({ codes, length }: Word): void {
    const previous = (this.previous = withRoom(this.previous, length));
    const forks: number[] = [];
    for (let i = 0, last = NONE; i < length; i++) {
      previous[i] = last;
      const kind = this.kinds[codes[i]];
      if (kind === Kind.Symbol) last = i;
      else if (kind === Kind.Open) forks.push(last);
      else if (kind === Kind.Close) last = forks.pop() ?? NONE;
    }
  }

  private linkRight({ codes, length }: Word): void {
    const onAxis = (this.onAxis = withRoom(this.onAxis, length + 1));
    const forks: number[] = [];
    for (let i = length - 1, next = (onAxis[length] = length); i >= 0; i--) {
      const kind = this.kinds[codes[i]];
      if (kind === Kind.Close) forks.push(next);
      if (kind === Kind.Open) next = forks.pop() ?? length;
      else if (kind !== Kind.Ignored) next = i;
      onAxis[i] = next;
    }
  }

  private linkBranches({ codes, length }: Word): void {
    const unignored = (this.unignored = withRoom(this.unignored, length + 1));
    const branchEnd = (this.branchEnd = withRoom(this.branchEnd, length + 1));
    unignored[length] = branchEnd[length] = length;
    for (let i = length - 1; i >= 0; i--) {
      const kind = this.kinds[codes[i]];
      unignored[i] = kind === Kind.Ignored ? unignored[i + 1] : i;
      const inner = branchEnd[i + 1];
      branchEnd[i] = kind === Kind.Close ? i : kind === Kind.Open ? branchEnd[Math.min(inner + 1, length)] : inner;
    }
  }
}
