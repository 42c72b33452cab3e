import { describe, expect, test } from "vitest";
import { parse } from "../../src/core.js";
import { block, expectDrawing, wordOf } from "../support/blocks.js";
import { walk } from "../support/naive.js";

describe("each way of writing one system gives its word and drawing", () => {
  const word = "G-F[+G]-FF[+G-F[+G]]";
  test.each([
    "axiom: G / G -> G-F[+G] / F -> FF / angle: 22.5 / iterations: 2",
    "Axiom: G / Production Rules: / G → G-F[+G] / F ⟶ FF / Angle: 22.5 degrees / depth = 2",
    "START = G / G=G-F[+G] / F => FF / DELTA = 22,5 / Order = 2",
    "n=2, δ=22.5° / ω : G / p1 : G → G−F[+G] / p₂ : F → FF",
    "w: G / r: G --> G – F [ + G ] / Rule 2: F --> F F / angle: 22.5º; generations: 2",
    "variables : G F / constants : + − [ ] / start : G / rules : (G → G-F[+G]), (F → FF) / angle : 22.5° / N = 2",
    "axiom: G / rules: G=G-F[+G];F=FF; / distance = 10, position = (-40,0), angle = 22,5, n = 2",
    'axiom: "G" / G -> “G-F[+G]” / "F" -> \'FF\' / angle: "22.5" / n: 2',
    "# a plant / // twice / axiom: G  # the bud / 1. G -> G-F[+G] # forks / 2. F -> FF / angle: 22.5 / n: 2 / color: #123",
    "\ufeffaxiom:\tG\r\nG\u00a0->\u00a0G-F[+G]\rF -> F\u200bF\u2028an\u00adgle:\u202f22.5\n\nn: 2\r\n",
    "angle: half/2 / n: two / #define half 2 * quarter / #define quarter = 22.5 /* degrees */ / #define two 2 / axiom: G / G -> G-F[+G] / F -> FF",
    "axiom: G; G -> G-F[+G], F -> FF; angle: 22.5; n: 2",
  ])("%j", (text) => {
    expect(wordOf(text)).toBe(word);
    expectDrawing(text, walk(word, { angle: 22.5 }));
  });
});

test.each([
  ["axiom: n / n = nF / n = 2", "nFF"],
  ["axiom: w / w = wF / n = 1", "wF"],
  ["axiom: pr / p = pp / r : * -> x / n = 1", "ppx"],
  ["axiom: aXb / X -> ε", "ab"],
  ["axiom: aXb / X ->", "ab"],
  ["axiom: 🌲 / 🌲 -> 🌲🍂 / n: 2", "🌲🍂🍂"],
  ["axiom: 👩‍🌾🇭🇺 / 👩‍🌾 -> a / 🇭🇺 -> b", "ab"],
  ["axiom: e\u0301e / \u00e9 -> x", "xe"],
  ["axiom: +- / + -> - / --> + / n: 1", "-+"],
  ["axiom: a-b / a<->b->+ / n: 1", "a+b"],
  ["axiom: A / A -> B,C;D / n: 1", "B,C;D"],
  ["axiom: A / A → [’∧F] / n: 1", "['^F]"],
  ["axiom: A(1) / A(x) : x = 1 = A(x ∗ 3) / n: 2", "A(3)"],
  ["axiom: aa / a (0.5) -> b / a (1/2) -> b / n: 1", "bb"],
  ["axiom: aa / a -> b : 0,3 / a -> b : 70% / n: 1", "bb"],
])("%j gives %j", (text, word) => expect(wordOf(text)).toBe(word));

test("prose settings take their line as it stands", () => {
  const { settings } = parse(block("title: A — B # c, angle: 5 -> “x”\u200c / caption = mode: sequential / axiom: F"));
  expect(settings).toMatchObject({
    title: "A — B # c, angle: 5 -> “x”\u200c",
    caption: "mode: sequential",
    angle: 90,
    mode: "parallel",
  });
});

test("lists and words read as expected", () => {
  const text =
    "axiom: F / color: Teal, rgb(1, 2, 3) #ABC / size: 300px x 200 / tags: a b, c / seed: oak, ash / Step Jitter: 5% / show: Figure grammar";
  expect(parse(block(text)).settings).toMatchObject({
    color: ["#008080", "#010203", "#aabbcc"],
    size: [300, 200],
    tags: ["a b", "c"],
    seed: "oak, ash",
    "step-jitter": 5,
    show: ["figure", "grammar"],
  });
});
