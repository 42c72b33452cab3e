type Numbers = Uint8Array | Uint16Array | Int32Array | Float32Array | Float64Array;

/** The same array if it is long enough, or else a longer copy. */
export function withRoom<T extends Numbers>(array: T, length: number): T {
  if (length <= array.length) return array;
  // While an array is small, making it costs more than its memory does.
  const growth = array.length < 0x10000 ? 8 : 1.6;
  const longer = new (array.constructor as new (length: number) => T)(
    Math.max(length, Math.ceil(array.length * growth)),
  );
  longer.set(array);
  return longer;
}

/** A run of symbols in flat arrays: a whole generation, or one batch of it. */
export class Word {
  codes: Uint16Array = new Uint16Array(32);
  /** The parameters of all the symbols in order. A letter's arity says how many are its own. */
  values = new Float64Array(8);
  /** Each symbol's jitter, from -1 to 1. Empty for a system without jitter. */
  noise = new Float32Array(0);
  length = 0;
  valueCount = 0;

  constructor(readonly hasNoise = false) {}

  clear(): void {
    this.length = this.valueCount = 0;
  }

  reserve(symbols: number, values: number): void {
    if (this.length + symbols > this.codes.length) this.codes = withRoom(this.codes, this.length + symbols);
    if (this.valueCount + values > this.values.length) this.values = withRoom(this.values, this.valueCount + values);
    if (this.hasNoise) this.noise = withRoom(this.noise, this.codes.length);
  }

  /** Appends the symbol at `index` of another word, whose parameters start at `valueIndex`. */
  copy(from: Word, index: number, valueIndex: number, arity: number): void {
    this.reserve(1, arity);
    if (this.hasNoise) this.noise[this.length] = from.noise[index];
    this.codes[this.length++] = from.codes[index];
    for (let i = 0; i < arity; i++) this.values[this.valueCount++] = from.values[valueIndex + i];
  }

  /** Appends the symbols of another word from `index` up to the next that is marked in `stops`, and returns its index. */
  copyUntil({ codes, length }: Word, index: number, stops: Uint8Array): number {
    this.reserve(length - index, 0);
    let at = this.length;
    for (const own = this.codes; index < length && !stops[codes[index]]; index++) own[at++] = codes[index];
    this.length = at;
    return index;
  }

  append(codes: Uint16Array): void {
    this.reserve(codes.length, 0);
    // For a few symbols a loop beats the call.
    if (codes.length > 24) this.codes.set(codes, this.length);
    else for (let i = 0, own = this.codes, at = this.length; i < codes.length; i++) own[at + i] = codes[i];
    this.length += codes.length;
  }
}

/** Receives a word from left to right, in batches. A batch is reused once the call returns. */
export type Consumer = (batch: Word) => void;
