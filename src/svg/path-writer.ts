import { withRoom } from "../rewrite/word.js";
import { isStraightOn, LIFTED, STAMPED, type Drawing } from "../turtle/drawing.js";
import type { Grid } from "./grid.js";

const SPACE = 0x20;
const MINUS = 0x2d;
const ZERO = 0x30;
const H = 0x68;
const L = 0x6c;
const M = 0x6d;
const V = 0x76;
const Z = 0x7a;
/** A move and a line, each of two ten-digit numbers, and a z. */
const MOST_BYTES_PER_LINE = 52;
const DECODER = new TextDecoder();

/** Halves are common, and the nudge keeps the last bit of a float from sending them both ways. */
function toGrid(value: number): number {
  return Math.floor(value + 0.500001) | 0;
}

/** Returns the index after the number. */
function writeNumber(bytes: Uint8Array, at: number, value: number, needsSpace: boolean): number {
  if (value < 0) {
    bytes[at++] = MINUS;
    value = -value;
  } else if (needsSpace) bytes[at++] = SPACE;
  if (value < 10) {
    bytes[at] = ZERO + value;
    return at + 1;
  }
  let end = at + 2;
  for (let power = 100; power <= value; power *= 10) end++;
  for (let i = end - 1; i >= at; i--) {
    const rest = (value / 10) | 0;
    bytes[i] = ZERO + value - 10 * rest;
    value = rest;
  }
  return end;
}

/** Writes relative path data into a byte buffer. Positions are rounded and then subtracted, so error never builds up. */
export class PathWriter {
  private bytes = new Uint8Array(1024);
  private length = 0;
  /** The command that numbers written now would continue. */
  private command = 0;
  /** Where the data so far leaves the pen. */
  private x = 0;
  private y = 0;
  private readonly stamps = new Map<Drawing, PathWriter>();

  /** A fragment is to be copied into other data, so it needs no opening move. */
  constructor(
    private readonly grid: Grid,
    private readonly isFragment = false,
  ) {}

  /** Writes the vertices from `first` up to `end`, with each straight run as one line. */
  strokes({ points, strokes, stamps }: Drawing, first: number, end: number): void {
    const { scale, originX, originY } = this.grid;
    let fromX = 0;
    let fromY = 0;
    for (let i = first, start = first; i < end; i++) {
      const stroke = i === first ? LIFTED : strokes[i];
      if (stroke > LIFTED && i + 1 < end && strokes[i + 1] > LIFTED && isStraightOn(points, start, i)) continue;
      let toX = toGrid((points[2 * i] - originX) * scale);
      let toY = toGrid((originY - points[2 * i + 1]) * scale);
      if (stroke > LIFTED) this.line(fromX, fromY, toX, toY);
      if (stroke < LIFTED && this.stamp(stamps[STAMPED - stroke])) {
        toX = this.x;
        toY = this.y;
      }
      fromX = toX;
      fromY = toY;
      start = i;
    }
  }

  /** Writes a closed polygon. `vertices` holds x, y and z for each. */
  outline(vertices: Float64Array): void {
    const { scale, originX, originY } = this.grid;
    const xAt = (i: number): number => toGrid((vertices[i] - originX) * scale);
    const yAt = (i: number): number => toGrid((originY - vertices[i + 1]) * scale);
    for (let i = 3; i < vertices.length; i += 3) {
      const isClosing = i + 3 === vertices.length && xAt(i) === xAt(0) && yAt(i) === yAt(0);
      if (!isClosing) this.line(xAt(i - 3), yAt(i - 3), xAt(i), yAt(i));
    }
    if (this.length) this.bytes[this.length++] = Z;
  }

  /** Returns the data of the path so far, and starts a new one. */
  finish(): string {
    const data = DECODER.decode(this.bytes.subarray(0, this.length));
    this.length = this.command = this.x = this.y = 0;
    return data;
  }

  /** Copies a stamp's data, which is written only once. Returns whether it ends with the pen down. */
  private stamp(stamp: Drawing): boolean {
    let written = this.stamps.get(stamp);
    if (!written) {
      written = new PathWriter({ scale: this.grid.scale, originX: 0, originY: 0 }, true);
      written.strokes(stamp, 0, stamp.count);
      written.bytes = written.bytes.subarray(0, written.length);
      this.stamps.set(stamp, written);
    }
    this.reserve(written.length);
    this.bytes.set(written.bytes, this.length);
    this.length += written.length;
    this.command = written.command;
    this.x += written.x;
    this.y += written.y;
    return stamp.strokes[stamp.count - 1] !== LIFTED;
  }

  private reserve(room: number): void {
    if (this.length + room > this.bytes.length) this.bytes = withRoom(this.bytes, 4 * (this.length + room));
  }

  /** A move is written only when a line follows it, so none is idle. */
  private line(fromX: number, fromY: number, toX: number, toY: number): void {
    const dx = toX - fromX;
    const dy = toY - fromY;
    if (dx === 0 && dy === 0) return;
    this.reserve(MOST_BYTES_PER_LINE);
    let at = this.length;
    const { bytes } = this;
    if ((at === 0 && !this.isFragment) || fromX !== this.x || fromY !== this.y) {
      bytes[at++] = M;
      at = writeNumber(bytes, writeNumber(bytes, at, fromX - this.x, false), fromY - this.y, true);
      this.command = L;
    }
    const command = dy === 0 ? H : dx === 0 ? V : L;
    const isRepeat = command === this.command;
    if (!isRepeat) bytes[at++] = this.command = command;
    at = writeNumber(bytes, at, command === V ? dy : dx, isRepeat);
    this.length = command === L ? writeNumber(bytes, at, dy, true) : at;
    this.x = toX;
    this.y = toY;
  }
}
