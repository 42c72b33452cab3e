import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parse, render } from "eleventy-plugin-lsystem/core";
import { median, printTable, rounded } from "./measure.js";

const PAGES = 1000;
const ELEVENTY = fileURLToPath(new URL("../../node_modules/@11ty/eleventy/cmd.cjs", import.meta.url));
const CONFIG = `import lsystem from "${import.meta.resolve("eleventy-plugin-lsystem")}";
import highlight from "${import.meta.resolve("@11ty/eleventy-plugin-syntaxhighlight")}";
export default function (config) {
  config.addPlugin(lsystem);
  config.addPlugin(highlight);
}`;

/** 8 × 5⁴ segments, and no two pages alike. */
const FIGURES = {
  deterministic: (page) => `axiom: F+F+F+F+F+F+F+F\nF -> F[+F]F[-F]F\nangle: ${(2000 + page) / 100}\nn: 4`,
  stochastic: (page) =>
    `axiom: F+F+F+F+F+F+F+F\nF -> F[+F]F[-F]F : 1\nF -> F[-F]F[+F]F : 1\nangle: 25\nn: 4\nseed: ${page}`,
};

const root = mkdtempSync(join(tmpdir(), "lsystem-bench-"));

function siteOf(name, figure, language) {
  const folder = join(root, `${name}-${language}`);
  mkdirSync(folder);
  writeFileSync(join(folder, "eleventy.config.mjs"), CONFIG);
  for (let page = 0; page < PAGES; page++) {
    const markdown = `---\ntitle: Page ${page}\n---\n# Page ${page}\n\n~~~${language}\n${figure(page)}\n~~~\n`;
    writeFileSync(join(folder, `page-${page}.md`), markdown);
  }
  return folder;
}

function secondsToBuild(cwd) {
  rmSync(join(cwd, "_site"), { recursive: true, force: true });
  const start = performance.now();
  execFileSync(process.execPath, [ELEVENTY, "--quiet"], { cwd });
  return (performance.now() - start) / 1000;
}

try {
  const rows = Object.entries(FIGURES).map(([name, figure]) => {
    const sites = ["lsystem", "text"].map((language) => siteOf(name, figure, language));
    const rounds = Array.from({ length: 5 }, () => sites.map(secondsToBuild));
    const { svg, stats } = render(parse(figure(7)));
    assert.equal(stats.segments, 5000);
    assert(readFileSync(join(sites[0], "_site/page-7/index.html"), "utf8").includes(svg));
    const [drawn, plain] = sites.map((_, i) => median(rounds.map((round) => round[i])));
    return {
      Figures: name,
      Drawn: `${rounded(drawn)} s`,
      "As plain code": `${rounded(plain)} s`,
      Ratio: rounded(drawn / plain),
    };
  });
  printTable("A site of 1,000 pages, each with its own figure of 5,000 segments", rows);
} finally {
  rmSync(root, { recursive: true });
}
