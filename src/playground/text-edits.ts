import { attempt, LSystemError, type Place } from "../grammar/error.js";
import { readStatements, linesOf } from "../grammar/statements.js";
import type { SettingName } from "../grammar/settings.js";

export interface Edit {
  readonly from: number;
  readonly to: number;
  readonly insert: string;
}

/** Places count characters, and the editor counts UTF-16 units. */
export function offsetOf(text: string, { line, column }: Place): number {
  const lines = text.split("\n");
  const before = lines.slice(0, line - 1).reduce((sum, one) => sum + one.length + 1, 0);
  return Math.min(text.length, before + [...(lines[line - 1] ?? "")].slice(0, column - 1).join("").length);
}

/** Changes a setting where it stands, under whatever spelling, or else adds a line. Faults on other lines do not matter. */
export function settingEdit(text: string, name: SettingName, value: string): Edit {
  for (const line of linesOf(text)) {
    const statements = attempt(() => readStatements([line]));
    if (statements instanceof LSystemError) continue;
    for (const one of statements) {
      if (one.kind !== "setting" || one.name !== name) continue;
      return { from: offsetOf(text, one.value), to: offsetOf(text, one.value.slice(Infinity)), insert: value };
    }
  }
  const gap = text === "" || text.endsWith("\n") ? "" : "\n";
  return { from: text.length, to: text.length, insert: `${gap}${name}: ${value}\n` };
}

export function asMarkdown(text: string): string {
  const longest = (text.match(/`+/g) ?? []).reduce((most, run) => Math.max(most, run.length), 2);
  const fence = "`".repeat(longest + 1);
  return `${fence}lsystem\n${text.trimEnd()}\n${fence}\n`;
}
