import { existsSync } from "node:fs";
import { delimiter, join } from "node:path";

/** Finds a program for tests that can be skipped without it. Under CI they cannot. */
export function findTool(names, advice, setting?) {
  const folders = (process.env.PATH ?? "").split(delimiter);
  const candidates = setting
    ? [setting]
    : names.flatMap((name) => folders.flatMap((folder) => [join(folder, name), join(folder, `${name}.exe`)]));
  const path = candidates.find((candidate) => existsSync(candidate));
  if (path) return path;
  if (process.env.CI || setting) throw new Error(`${setting || names[0]} was not found. ${advice}`);
  process.stderr.write(`Skipping the tests that need ${names[0]}. ${advice}\n`);
  return undefined;
}
