import type { Warning } from "../grammar/error.js";

/** An error or warning, placed in the document that holds the block. */
export interface Problem extends Warning {
  /** The line that it is on. */
  readonly source: string;
}

const MOST_BEFORE = 70;
const MOST_AFTER = 40;

/** The place and message, then the line with a caret under the column. */
export function report(
  file: string | undefined,
  { line, column, message, source }: Problem,
  kind: "error" | "warning",
): string {
  // Control characters could drive the terminal, and a tab would put the caret out.
  const printable = (text: string): string => text.replace(/\p{Cc}/gu, " ");
  const characters = [...printable(source)];
  const start = Math.max(0, column - 1 - MOST_BEFORE);
  const end = column + MOST_AFTER;
  const before = (start ? "…" : "") + characters.slice(start, column - 1).join("");
  const after = characters.slice(column - 1, end).join("") + (end < characters.length ? "…" : "");
  const indent = before.replace(/[\p{M}\p{Cf}]/gu, "").replace(/./gu, (one) => (WIDE.test(one) ? "  " : " "));
  const gutter = " ".repeat(String(line).length);
  const place = [file, line, column].filter((one) => one !== undefined).join(":");
  return `${place}: ${kind}: ${printable(message)}\n  ${line} | ${before}${after}\n  ${gutter} | ${indent}^`;
}

const WIDE = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}\p{EPres}]/u;
