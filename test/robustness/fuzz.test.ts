import fc from "fast-check";
import { expect, test } from "vitest";
import { derive, LSystemError, parse } from "../../src/core.js";
import { SPELLINGS, VIEW_NAMES } from "../../src/grammar/settings.js";
import { Block } from "../../src/views/block.js";
import { block, elementsOf } from "../support/blocks.js";

const RUNS = { seed: Number(process.env.FUZZ_SEED ?? 1990), numRuns: Number(process.env.FUZZ_RUNS ?? 600) };
const LIMITS = { iterations: 60, symbols: 20_000, segments: 2000 };
const NUMERIC = /^(d|viewBox|width|height|stroke-width|x|y|cx|cy|r|style)$/;

function expectTruePlace({ line, column, message }, text) {
  const lines = text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
  expect(line >= 1 && line <= lines.length, `line ${line}`).toBe(true);
  expect(column >= 1 && column <= [...lines[line - 1]].length + 1, `column ${column}`).toBe(true);
  expect(message).not.toMatch(/undefined|\[object/);
}

/** Well-formed markup with finite numbers, or an LSystemError with a true place. Returns whether it was markup. */
function expectOutcome(text) {
  try {
    const system = parse(text, { limits: LIMITS });
    const { html, warnings } = new Block(system).markup();
    for (const warning of warnings) expectTruePlace(warning, text);
    const xml = html.replace(/ hidden(?=[ >])/g, "").replace('type="checkbox">', "/>");
    const values = elementsOf(xml).flatMap(({ attributes }) => Object.entries(attributes));
    expect(values.filter(([name, value]) => NUMERIC.test(name) && /NaN|Infinity|undefined/.test(value))).toEqual([]);
    expect(derive(system)).not.toMatch(/[(,]-?(NaN|Infinity)[,)]/);
    return true;
  } catch (error) {
    if (!(error instanceof LSystemError)) throw error;
    expectTruePlace(error, text);
    return false;
  }
}

/** A generator that only ever met errors would prove little, so some share must build. */
function check(texts, leastShare) {
  let built = 0;
  fc.assert(
    fc.property(texts, (text) => void (built += expectOutcome(text))),
    RUNS,
  );
  expect(built / RUNS.numRuns).toBeGreaterThan(leastShare);
}

const one = (...values) => fc.constantFrom(...values);
const joined = (parts, maxLength, separator = "") => fc.array(parts, { maxLength }).map((all) => all.join(separator));
const number = fc.oneof(fc.nat(9), one(0, -1, 0.5, 22.5, 90, 360, 1e-9, 1e9, 1e-99, 1e99, 1e-308, 1e308, 5e-324));

const { expression } = fc.letrec((tie) => ({
  expression: fc.oneof(
    { maxDepth: 4 },
    one("x", "x", "k"),
    number,
    fc.tuple(tie("expression"), one(..."+-*/%^<>=&", "<=", "!=", "||"), tie("expression")).map((all) => all.join("")),
    fc
      .tuple(one("", "-", "!", "sin", "tan", "sqrt", "log", "exp", "round"), tie("expression"))
      .map(([f, x]) => `${f}(${x})`),
    fc.tuple(one("min", "atan2"), tie("expression"), tie("expression")).map(([f, a, b]) => `${f}(${a},${b})`),
  ),
}));

const wordWith = (value) => {
  const symbol = fc.oneof(
    one(..."FFFFGfXX++--|&^\\/$!'.%"),
    one("(9,99,0)", "{2}", "{0,0}", "{1,3}", "{F+F+f}", "{.f.+f.}"),
    fc.tuple(one(..."FFAA+&/!'f"), value).map(([name, parameter]) => `${name}(${parameter})`),
  );
  return joined(
    fc.oneof(
      symbol,
      symbol,
      joined(symbol, 3).map((inner) => `[${inner}]`),
    ),
    7,
  );
};

const settings = fc
  .record(
    {
      ...Object.fromEntries(
        ["angle", "heading", "step", "jitter", "step-jitter", "width", "view"].map((name) => [name, number]),
      ),
      iterations: one(0, 1, 2, 3, 5, 8, 45, 99),
      shrink: one("true", 0.001, 2),
      color: one("red", "red blue", "currentColor #0f08"),
      palette: one("red", "red green"),
      size: one("1", "100000 x 1", "300 x 200"),
      tropism: fc.tuple(number, number, number, number).map(String),
      position: fc.tuple(number, number).map(String),
      ignore: one("+ - F"),
      show: one(...VIEW_NAMES),
    },
    { requiredKeys: ["show"] },
  )
  .chain((all) =>
    fc
      .subarray(Object.entries(all).slice(0, -1), { maxLength: Math.min(5, Object.keys(all).length - 1) })
      .map((some) => [...some, ["show", all.show]]),
  )
  .map((entries) => entries.map((entry) => entry.join(": ")));

test("generated blocks", () => {
  const plain = fc
    .tuple(one("F", "X", "+", "F < X", "X > F", "X > [F]F"), wordWith(number))
    .map((sides) => sides.join(" -> "));
  const parametric = fc
    .tuple(one("A(x)", "F(x)", "A(x) < F", "X > A(x)"), fc.oneof(one("*"), expression), wordWith(expression))
    .map(([head, condition, body]) => `${head} : ${condition} -> ${body}`);
  const rules = fc.array(fc.tuple(fc.oneof(plain, parametric), fc.nat(3)), { maxLength: 4 });
  const texts = fc
    .tuple(wordWith(number), rules, settings)
    .map(([axiom, all, lines]) =>
      [
        "#define k 3",
        `axiom: FA(2)X${axiom}`,
        ...all.map(([rule, weight]) => `${rule} : ${weight + 1}`),
        ...lines,
      ].join("\n"),
    );
  check(texts, 0.3);
});

test("generated sequential grammars", () => {
  const body = joined(joined(one(..."SABF+[]{}(<", "ε", "word"), 4, " "), 3, " | ");
  const texts = fc
    .tuple(body, body, body, settings)
    .map(([s, a, b, lines]) =>
      ["mode: sequential", "axiom: S", `S -> ${s}`, `A -> ${a}`, `B -> ${b}`, ...lines].join("\n"),
    );
  check(texts, 0.2);
});

test("expressions, well and badly formed", () => {
  const soup = joined(
    one(..."x1.e()[],+-*/%^<>=!&|?:~'\"` ", "sin", "min", "this", "null", "true", "constructor", "__proto__"),
    10,
  );
  check(
    fc.oneof(expression, soup).map((text) => block(`#define k 2 / axiom: A(2) / A(x) -> F(${text})A(x+1)`)),
    0.2,
  );
});

const ORIGINALS = [
  "title: Plant / axiom: X / X -> F-[[X]+X]+F[+FX]-X / F -> FF / angle: 22.5 / heading: up / n: 2 / color: tan #0a0",
  "variables : X F / start : X / rules : (X → F+[X]−X), (F → FF) / n = 2, δ = 22,5° / show: derivation counts",
  "w: F / p1: F (0.3) -> F[+F]F / p2: F -> (0,99,0){2,5}F : 0.7 / angle: 25 / jitter: 4 / show: variants growth",
  "#ignore: +-F / axiom: F1F0F1 / 1 < 0 > 1 -> 1[+F1]%0 / * < 1 > [0]1 -> 0 / angle: 9 / show: generations",
  "#define r 1.4 / axiom: A(1,2) / A(x,y) : y <= 3 & x > 0 -> !(x)F(x^r)[&{.f.+f.}]$A(x/r,y+1) / angle: 30 / show: trace",
  "mode: sequential / axiom: S / S -> N grows | N and S : 2 / N -> the fern | ε / show: language derivation",
  "preset: Koch Snowflake / n: 3 / size: 200 x 100 / tropism: 0, -1, 0, 0.2 / draw: F leaf / show: dimension grammar",
].map(block);

test("mutated blocks", () => {
  const insert = fc.oneof(
    // These often leave a block that builds, and so reach past the parser.
    one(..."FfXA+-&/!%.019", "[F]", "(2)", "{F+F}"),
    one("", "", ..."()[]{}<>:;,=#*|\"'-+ \n\r\t\0\ud800\u200b\u0301—ε🌿", "->", "1e999", "99", "{{", "</svg>"),
    one(...SPELLINGS.keys()).map((key) => `\n${key}: `),
    fc.string({ unit: "binary", maxLength: 2 }),
  );
  const edits = fc.array(fc.tuple(fc.noBias(fc.nat(999)), fc.nat(3), insert), { minLength: 1, maxLength: 3 });
  const apply = (text, [place, cut, added]) => {
    const at = place % (text.length + 1);
    return text.slice(0, at) + added + text.slice(at + cut);
  };
  check(
    fc.tuple(one(...ORIGINALS), edits).map(([text, all]) => all.reduce(apply, text)),
    0.1,
  );
});
