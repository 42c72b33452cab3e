import { Drawing, isStraightOn, LIFTED } from "./drawing.js";

/**
 * What one symbol draws from one heading, recorded once and then placed wherever it recurs.
 * Its first and last straight runs are placed as ordinary lines, so that they can merge with their neighbours.
 */
export class Stamp {
  /** The vertices that end the first run and start the last. */
  private readonly head: number = 1;
  private readonly tail: number;
  private readonly middle?: Drawing;

  constructor(private readonly whole: Drawing) {
    const { points, strokes, count, system } = whole;
    const isThrough = (i: number): boolean =>
      strokes[i] !== LIFTED && strokes[i + 1] !== LIFTED && isStraightOn(points, i - 1, i);
    while (this.head < count - 1 && isThrough(this.head)) this.head++;
    this.tail = count - 2;
    while (this.tail > this.head && isThrough(this.tail)) this.tail--;
    const inside = strokes.subarray(this.head + 1, this.tail + 1);
    const segments = inside.filter((stroke) => stroke !== LIFTED).length;
    if (segments === 0) return;
    this.middle = new Drawing(system, segments, inside.length + 1);
    for (let i = this.head; i <= this.tail; i++) {
      const x = points[2 * i] - points[2 * this.head];
      const y = points[2 * i + 1] - points[2 * this.head + 1];
      if (i === this.head || strokes[i] === LIFTED) this.middle.moveTo(x, y, 0);
      else this.middle.lineTo(x, y, 0);
    }
  }

  placeOn(drawing: Drawing, x: number, y: number): void {
    const { head, tail, middle } = this;
    const { points, count } = this.whole;
    if (count === 0) return;
    drawing.moveTo(x + points[0], y + points[1], 0);
    drawing.lineTo(x + points[2 * head], y + points[2 * head + 1], 0);
    if (head === count - 1) return;
    if (middle) drawing.stampTo(x + points[2 * tail], y + points[2 * tail + 1], middle);
    else drawing.moveTo(x + points[2 * tail], y + points[2 * tail + 1], 0);
    drawing.lineTo(x + points[2 * count - 2], y + points[2 * count - 1], 0);
  }
}
