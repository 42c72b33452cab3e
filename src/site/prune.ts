import { existsSync, readdirSync, rmdirSync, rmSync } from "node:fs";
import { join, resolve } from "node:path";

interface BuildResult {
  readonly directories: { readonly output: string };
  readonly results: readonly { readonly outputPath: string | false }[];
  readonly outputMode: string;
  readonly incremental: boolean;
}

/** Only these are swept, since an owner may keep other files in the output folder. */
const OUR_FOLDERS = ["gallery", "families", "tags", "tutorial"];

function sweep(folder: string, written: ReadonlySet<string>): void {
  for (const item of readdirSync(folder, { withFileTypes: true })) {
    const path = join(folder, item.name);
    if (item.isDirectory()) sweep(path, written);
    else if (/\.(html|svg)$/.test(path) && !written.has(path.normalize())) rmSync(path);
  }
  if (readdirSync(folder).length === 0) rmdirSync(folder);
}

/** Eleventy never deletes, so the pages of a removed entry would stay online. This runs only after a whole, good build. */
export function pruneStalePages({ directories, results, outputMode, incremental }: BuildResult): void {
  if (outputMode !== "fs" || incremental || results.length === 0) return;
  const written = new Set(results.flatMap(({ outputPath }) => (outputPath ? resolve(outputPath).normalize() : [])));
  for (const folder of OUR_FOLDERS.map((name) => resolve(directories.output, name))) {
    if (existsSync(folder)) sweep(folder, written);
  }
}
