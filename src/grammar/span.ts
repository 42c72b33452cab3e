import { LSystemError, type Place } from "./error.js";

/** A piece of one line. It remembers the column of each character through every cut and replacement. */
export class Span implements Place {
  private constructor(
    readonly text: string,
    readonly line: number,
    /** One entry for each UTF-16 unit, and one for the end. */
    private readonly columns: readonly number[],
    private readonly offset = 0,
  ) {}

  static ofLine(text: string, line: number): Span {
    const columns: number[] = [];
    let column = 1;
    for (const character of text) {
      if (character.length === 2) columns.push(column);
      columns.push(column++);
    }
    columns.push(column);
    return new Span(text, line, columns);
  }

  /** Text that the author did not type, such as a preset's: all of it points at one place. */
  static pinned(text: string, { line, column }: Place): Span {
    return new Span(text, line, new Array<number>(text.length + 1).fill(column));
  }

  get column(): number {
    return this.columns[this.offset];
  }

  slice(from: number, to = this.text.length): Span {
    const start = Math.min(from, this.text.length);
    return new Span(this.text.slice(start, to), this.line, this.columns, this.offset + start);
  }

  trim(): Span {
    const start = this.text.length - this.text.trimStart().length;
    return this.slice(start, start + this.text.trim().length);
  }

  /** `pattern` must be global. */
  replace(pattern: RegExp, replacement: (match: string) => string): Span {
    if (this.text.search(pattern) < 0) return this;
    const columns: number[] = [];
    let [text, done] = ["", 0];
    const keep = (end: number): void => {
      text += this.text.slice(done, end);
      for (; done < end; done++) columns.push(this.columns[this.offset + done]);
    };
    for (const match of this.text.matchAll(pattern)) {
      keep(match.index);
      const added = replacement(match[0]);
      text += added;
      for (let i = 0; i < added.length; i++) columns.push(this.columns[this.offset + done]);
      done += match[0].length;
    }
    keep(this.text.length + 1);
    return new Span(text, this.line, columns);
  }

  /** Where a global `pattern` matches outside all parentheses. */
  matchOutside(pattern: RegExp): RegExpExecArray[] {
    let [depth, scanned] = [0, 0];
    return [...this.text.matchAll(pattern)].filter(({ index }) => {
      for (; scanned < index; scanned++) {
        if (this.text[scanned] === "(") depth++;
        else if (this.text[scanned] === ")" && depth > 0) depth--;
      }
      return depth === 0;
    });
  }

  /** Splits at the separators that stand outside all parentheses, and trims the parts. */
  split(separator: RegExp): Span[] {
    const parts: Span[] = [];
    let start = 0;
    for (const match of this.matchOutside(separator)) {
      parts.push(this.slice(start, match.index).trim());
      start = match.index + match[0].length;
    }
    return [...parts, this.slice(start).trim()];
  }

  /** The index of the parenthesis that closes the one at `open`, or -1. */
  closing(open: number): number {
    for (let depth = 0, i = open; i < this.text.length; i++) {
      if (this.text[i] === "(") depth++;
      else if (this.text[i] === ")" && --depth === 0) return i;
    }
    return -1;
  }

  /** Without the parentheses, if one pair encloses it all. */
  unwrap(): Span {
    const last = this.text.length - 1;
    return this.text[0] === "(" && this.closing(0) === last ? this.slice(1, last).trim() : this;
  }

  error(message: string, index = 0): LSystemError {
    return new LSystemError(message, this.slice(index, index));
  }
}
