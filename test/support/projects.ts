import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { onTestFinished } from "vitest";

export const ROOT = fileURLToPath(new URL("../..", import.meta.url));
export const ELEVENTY = join(ROOT, "node_modules/@11ty/eleventy/cmd.cjs");
const PLUGIN = pathToFileURL(join(ROOT, "dist/plugin/eleventy.js")).href;

export const fence = (text, mark = "```", info = "lsystem") =>
  `${mark}${info}\n${text.replaceAll(" / ", "\n")}\n${mark}\n`;

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
}

/** A folder that goes when the test ends. */
export function scratch(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), "lsystem-"));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true, maxRetries: 3 }));
  writeFiles(folder, files);
  return folder;
}

export function filesUnder(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((item) => item.isFile())
    .map((item) => relative(folder, join(item.parentPath, item.name)).replaceAll(sep, "/"))
    .sort();
}

export function node(args, options = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    encoding: "utf8",
    maxBuffer: 2 ** 28,
    ...options,
  });
  return { status, stdout, stderr, output: stdout + stderr };
}

function linkModules(folder) {
  symlinkSync(join(ROOT, "node_modules"), join(folder, "node_modules"), "junction");
}

/** This repository's sources, and any of its other folders, for a test to change. */
export function copyOfProject(...more) {
  const folder = scratch();
  for (const name of ["package.json", "tsconfig.json", ".eleventy.js", "_includes", "content", "src", ...more])
    cpSync(join(ROOT, name), join(folder, name), { recursive: true });
  linkModules(folder);
  return folder;
}

/** A user's Eleventy project. `setup` is the body of its configuration function. */
export function project(files, setup = "config.addPlugin(lsystem);") {
  const folder = scratch({
    "eleventy.config.mjs": `import lsystem from "${PLUGIN}";
      import highlight from "@11ty/eleventy-plugin-syntaxhighlight";
      import MarkdownIt from "markdown-it";
      export default function (config) { ${setup} }`,
    ...files,
  });
  linkModules(folder);
  return {
    folder,
    build: (...flags) => node([ELEVENTY, "--quiet", ...flags], { cwd: folder }),
    read: (path) => readFileSync(join(folder, "_site", path), "utf8"),
  };
}

/** Builds the project, and fails the test with Eleventy's output if that fails. */
export function built(files, setup?) {
  const site = project(files, setup);
  const { status, output } = site.build();
  if (status !== 0) throw new Error(output);
  return { ...site, output };
}
