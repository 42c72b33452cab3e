import { isLSystemFence, type Markdown, type Token } from "./markdown.js";

// Liquid and Nunjucks run before Markdown, and would read `{{` or `{%` in a block as their own.
// So braces travel as Unicode noncharacters, which no document may hold, and each fence carries its line in the file.
const [OPEN, CLOSE, LINE] = ["\ufdd0", "\ufdd1", "\ufdd2"];
const LINE_MARK = new RegExp(`${LINE}(\\d+)${LINE}`);
const DEEPEST_EXAMPLE = 4;

export interface Fence {
  readonly text: string;
  /** The line of the opening fence, from 1. */
  readonly line: number;
  /** The lines of `text` as they stand in the document, with any indent or quote marks. */
  readonly sourceLines: readonly string[];
}

export function fenceOf({ content, map }: Token, lines: readonly string[], line: number): Fence {
  return { text: content, line, sourceLines: map ? lines.slice(map[0] + 1, map[1]) : [] };
}

function fencesIn(md: Markdown, source: string): Token[] {
  const tokens: Token[] = [];
  if (/l-?system/i.test(source)) md.block.parse(source, md, {}, tokens);
  return tokens.filter(({ type }) => type === "fence");
}

/** The line ranges of all blocks, including those shown as examples inside a longer fence. */
function rangesIn(md: Markdown, tokens: readonly Token[], offset = 0, depth = 0): number[][] {
  return tokens.flatMap((token) => {
    const [start, end] = (token.map ?? []).map((line) => line + offset);
    if (isLSystemFence(token)) return [[start, end]];
    return depth < DEEPEST_EXAMPLE ? rangesIn(md, fencesIn(md, token.content), start + 1, depth + 1) : [];
  });
}

/** Where `lines` from `start` to `end` stand in the file. They have lost its front matter, and another plugin may have edited them. */
function findInFile(lines: readonly string[], [start, end]: readonly number[], file: readonly string[]): number {
  const isAt = (at: number): boolean => lines.slice(start, end).every((line, i) => file[at + i] === line);
  const expected = start + file.length - lines.length;
  const found = isAt(expected) ? expected : file.findIndex((line, at) => line === lines[start] && isAt(at));
  return found < 0 ? Math.max(start, expected) : found;
}

/** Hides a page's blocks from the template engine, and lists them. `file` is the whole text of the page's file. */
export function shield(md: Markdown, content: string, file: string): { shielded: string; fences: Fence[] } {
  const [lines, fileLines] = [content, file].map((text) => text.split(/\r\n?|\n/));
  const tokens = fencesIn(md, lines.join("\n"));
  const ranges = rangesIn(md, tokens);
  if (ranges.length === 0) return { shielded: content, fences: [] };
  const shielded = [...lines];
  for (const [start, end] of ranges) {
    for (let i = start + 1; i < end; i++) shielded[i] = lines[i].replaceAll("{", OPEN).replaceAll("}", CLOSE);
  }
  const fences = tokens.filter(isLSystemFence).map((token) => {
    const map = token.map ?? [0, 0];
    const line = findInFile(lines, map, fileLines) + 1;
    shielded[map[0]] += `${LINE}${line}${LINE}`;
    return fenceOf(token, lines, line);
  });
  return { shielded: shielded.join("\n"), fences };
}

/** Undoes `shield`. `fileLines` maps the index of each marked line to its line in the file. */
export function unshield(source: string): { lines: string[]; fileLines: Map<number, number> } {
  const fileLines = new Map<number, number>();
  const lines = source
    .replaceAll(OPEN, "{")
    .replaceAll(CLOSE, "}")
    .split("\n")
    .map((line, index) =>
      line.replace(LINE_MARK, (_, number: string) => {
        fileLines.set(index, Number(number));
        return "";
      }),
    );
  return { lines, fileLines };
}
