import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { svgOf } from "../support/blocks.js";
import { CYRILLIC_CODE_PAGE, SAVED_FORMS, utf32, windows1252 } from "../support/encodings.js";
import { filesUnder, node, ROOT, scratch } from "../support/projects.js";

const KOCH = "title: Lévy’s 5 €\naxiom: F\nF -> F+F––F+F\nangle: 60°\nn: 2\n";
const lsystem = (args, options?) => node([join(ROOT, "dist/cli/main.js"), ...args], options);
const drawn = (text) => ({ status: 0, stdout: `${svgOf(text)}\n`, stderr: "" });

test("it reads a file or standard input, and writes standard output or a file", () => {
  const cwd = scratch({ "Bäume 樹.txt": KOCH, "out 樹.svg": "old" });
  expect(lsystem(["Bäume 樹.txt"], { cwd })).toMatchObject(drawn(KOCH));
  expect(lsystem([], { input: KOCH })).toMatchObject(drawn(KOCH));
  expect(lsystem(["-", "-o", "out 樹.svg"], { cwd, input: KOCH })).toMatchObject({ status: 0, output: "" });
  expect(readFileSync(join(cwd, "out 樹.svg"), "utf8")).toBe(drawn(KOCH).stdout);
  expect(filesUnder(cwd)).toHaveLength(2);
});

test("--set overrides a setting under any spelling, and --word prints the word", () => {
  const args = ["--word", "--set", "iterations=1", "--set", "w=F-F"];
  expect(lsystem(args, { input: KOCH }).stdout).toBe("F+F--F+F-F+F--F+F\n");
});

test("--preset, --list-presets, --help and --version", () => {
  expect(lsystem(["--preset", "koch snowflake", "--set", "n=1"])).toMatchObject(drawn("preset: koch snowflake / n: 1"));
  expect(lsystem(["--list-presets"]).stdout.trim().split("\n")).toHaveLength(17);
  expect(lsystem(["--help"]).stdout).toMatch(/^Usage: lsystem[^]*--set[^]*--preset[^]*--word/);
  expect(lsystem(["--version"]).stdout.trim()).toBe(JSON.parse(readFileSync(join(ROOT, "package.json"))).version);
});

test.each([
  [["bad.txt"], 1, /^bad\.txt:2:7: error: .*\n {2}2 \| F -> F\[\n {4}\| {7}\^\n$/],
  [["good.txt", "--set", "n=40"], 1, /^<options>:1:4: error: .*fits is 11/],
  [["good.txt", "--set", "angel=4"], 1, /Did you mean "angle"/],
  [["--preset", "Kock Snowflake"], 1, /Did you mean "Koch Snowflake"/],
  [["missing.txt"], 1, /missing\.txt: error: .*no such file/],
  [["."], 1, /it is a folder/],
  [["wide.txt"], 1, /wide\.txt: error: .*UTF-32.*Save it as UTF-8/],
  [["russian.txt"], 1, /russian\.txt: error: .*Save it as UTF-8/],
  [["good.txt", "--set", "angle"], 2, /KEY=VALUE/],
  [["good.txt", "--colour"], 2, /--colour/],
  [["good.txt", "bad.txt"], 2, /one FILE/],
  [["out.svg"], 2, /would overwrite/],
])("%j fails, says why and leaves the output untouched", (args, status, message) => {
  const files = {
    "good.txt": KOCH,
    "bad.txt": "axiom: F\nF -> F[",
    "wide.txt": utf32(KOCH),
    "russian.txt": CYRILLIC_CODE_PAGE,
  };
  const cwd = scratch({ ...files, "out.svg": "old" });
  const result = lsystem([...args, "-o", "out.svg"], { cwd });
  expect(result).toMatchObject({ status, stdout: "", stderr: expect.stringMatching(message) });
  expect(result.stderr).not.toMatch(/^\s+at /m);
  expect(readFileSync(join(cwd, "out.svg"), "utf8")).toBe("old");
});

test.each(Object.entries(SAVED_FORMS))("a file saved with %s gives the clean file's result", (_, save) => {
  expect(lsystem([], { input: save(`caption: 樹 🌿\n${KOCH}`) })).toMatchObject(drawn(KOCH));
});

test("so does Windows-1252, with a warning that it is a guess", () => {
  const stderr = expect.stringContaining("read as Windows-1252");
  expect(lsystem([], { input: windows1252(KOCH) })).toMatchObject({ ...drawn(KOCH), stderr });
});
