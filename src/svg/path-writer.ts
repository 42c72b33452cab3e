import { withRoom } from "../rewrite/word.js";
import type { Grid } from "./grid.js";

const [SPACE, MINUS, ZERO, H, L, M, V, Z] = [..." -0hlmvz"].map((character) => character.charCodeAt(0));
const LONGEST_COMMAND = 32;

/** Writes relative path data into a byte buffer. It merges straight runs and drops idle moves. */
export class PathWriter {
  private bytes = new Uint8Array(4096);
  private length = 0;
  /** The command that numbers written now would continue. */
  private command = 0;
  /** Where the written data leaves the pen, on the grid. */
  private gridX = 0;
  private gridY = 0;
  /** The straight run that is not written yet, unrounded. */
  private startX = 0;
  private startY = 0;
  private endX = 0;
  private endY = 0;

  constructor(private readonly grid: Grid) {}

  moveTo(x: number, y: number): void {
    if (x === this.endX && y === this.endY) return;
    this.flush();
    this.startX = this.endX = x;
    this.startY = this.endY = y;
  }

  lineTo(x: number, y: number): void {
    const runX = this.endX - this.startX;
    const runY = this.endY - this.startY;
    const dx = x - this.endX;
    const dy = y - this.endY;
    const isStraightOn = Math.abs(runX * dy - runY * dx) <= 1e-9 * (runX * dx + runY * dy);
    if (!isStraightOn) this.flush();
    this.endX = x;
    this.endY = y;
  }

  /** Returns the data of the path so far, and starts a new one. */
  finish(isClosed = false): string {
    this.flush();
    if (isClosed && this.length) this.bytes[this.length++] = Z;
    const data = DECODER.decode(this.bytes.subarray(0, this.length));
    this.length = this.command = this.gridX = this.gridY = 0;
    return data;
  }

  private flush(): void {
    // Positions are rounded and then subtracted, so that error never builds up.
    const { scale, originX, originY } = this.grid;
    const fromX = toGrid((this.startX - originX) * scale);
    const fromY = toGrid((originY - this.startY) * scale);
    const toX = toGrid((this.endX - originX) * scale);
    const toY = toGrid((originY - this.endY) * scale);
    this.startX = this.endX;
    this.startY = this.endY;
    if (fromX === toX && fromY === toY) return;
    if (this.length + 2 * LONGEST_COMMAND > this.bytes.length) this.bytes = withRoom(this.bytes, 2 * this.bytes.length);
    if (this.length === 0 || fromX !== this.gridX || fromY !== this.gridY) {
      this.number(M, fromX - this.gridX);
      this.number(M, fromY - this.gridY);
      this.command = L;
    }
    if (fromY === toY) this.number(H, toX - fromX);
    else if (fromX === toX) this.number(V, toY - fromY);
    else {
      this.number(L, toX - fromX);
      this.number(L, toY - fromY);
    }
    this.gridX = toX;
    this.gridY = toY;
  }

  private number(command: number, value: number): void {
    const { bytes } = this;
    let at = this.length;
    if (command !== this.command) bytes[at++] = this.command = command;
    else if (value >= 0) bytes[at++] = SPACE;
    if (value < 0) {
      bytes[at++] = MINUS;
      value = -value;
    }
    for (let rest = value; rest >= 10; rest = (rest / 10) | 0) at++;
    this.length = at + 1;
    for (; value >= 10; value = (value / 10) | 0) bytes[at--] = ZERO + (value % 10);
    bytes[at] = ZERO + value;
  }
}

const DECODER = new TextDecoder();

/** Halves are common, and the nudge keeps the last bit of a float from sending them both ways. */
function toGrid(value: number): number {
  return Math.floor(value + 0.500001) | 0;
}
