import { readFileSync } from "node:fs";
import { join } from "node:path";
import { filesUnder } from "./projects.js";

/** The HTML pages of a built site. `path` is each one's address within the site. */
export function pagesOf(folder) {
  return filesUnder(folder)
    .filter((file) => file.endsWith(".html"))
    .map((file) => ({ file, path: file.replace(/index\.html$/, ""), html: readFileSync(join(folder, file), "utf8") }));
}
