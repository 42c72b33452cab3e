import assert from "node:assert/strict";
import { derive, parse } from "eleventy-plugin-lsystem/core";
import Lindenmayer from "lindenmayer";
import { printTable, race, rounded } from "./measure.js";

/** The engines draw different random numbers, so only the mean length can agree: 1 + (growth - 1) (Fⁿ - 1) / (F - 1). */
function stochastic(shoots, iterations) {
  let seed = 0;
  const mean = (measure) => shoots.reduce((sum, shoot) => sum + measure(shoot), 0) / shoots.length;
  const [stems, growth] = [mean((shoot) => shoot.split("F").length - 1), mean((shoot) => shoot.length)];
  const successors = () => shoots.map((successor) => ({ weight: 1, successor }));
  return {
    text: () => [
      "axiom: F",
      ...shoots.map((shoot) => `F -> ${shoot} : 1`),
      "angle: 25",
      `n: ${iterations}`,
      `seed: ${seed++}`,
    ],
    theirs: () => new Lindenmayer({ axiom: "F", productions: { F: { successors: successors() } } }).iterate(iterations),
    meanLength: 1 + ((growth - 1) * (stems ** iterations - 1)) / (stems - 1),
  };
}

// Hogeweg and Hesper's table without its branch, since lindenmayer reads context past the end of one.
const SIGNALS = { "000": "0", "001": "1+F1F1", "010": "1", "011": "1", 100: "0", 101: "1F1", 110: "0", 111: "0" };
const signalsFor = (symbol) => ({
  successors: Object.entries(SIGNALS)
    .filter(([context]) => context[1] === symbol)
    .map(([[leftCtx, , rightCtx], successor]) => ({ leftCtx, rightCtx, successor })),
});

const unit = (symbol, ...params) => ({ symbol, params });
const spell = (word) => word.map(({ symbol, params }) => (params.length ? `${symbol}(${params})` : symbol)).join("");

const WORKS = {
  // The plant of ABOP section 1.7, at two sizes: on a long word, making the string is much of the time.
  "stochastic, n = 8": stochastic(["F[+F]F[-F]F", "F[+F]F", "F[-F]F"], 8),
  "stochastic, n = 10": stochastic(["F[+F]F[-F]F", "F[+F]F", "F[-F]F"], 10),
  "context-sensitive": {
    text: () => [
      "axiom: F1F1F1F1F1F1",
      "ignore: + F",
      ...Object.entries(SIGNALS).map(
        ([[left, symbol, right], successor]) => `${left} < ${symbol} > ${right} -> ${successor}`,
      ),
      "angle: 25",
      "n: 70",
    ],
    theirs: () =>
      new Lindenmayer({
        axiom: "F1F1F1F1F1F1",
        ignoredSymbols: "+F",
        productions: { 0: signalsFor("0"), 1: signalsFor("1") },
      }).iterate(70),
  },
  parametric: {
    text: () => ["axiom: A(100)", "A(s) : s > 0.5 -> F(s)[+A(s*0.6)][-A(s*0.85)]", "angle: 30", "n: 18"],
    theirs: () => {
      const successor = ({ params: [s] }) => [
        ...[unit("F", s), unit("["), unit("+"), unit("A", s * 0.6), unit("]")],
        ...[unit("["), unit("-"), unit("A", s * 0.85), unit("]")],
      ];
      const A = { condition: ({ params: [s] }) => s > 0.5, successor };
      return spell(new Lindenmayer({ axiom: [unit("A", 100)], productions: { A } }).iterate(18));
    },
  },
};

function assertAgreement(name, ours, theirs, meanLength) {
  if (!meanLength) return assert(ours() === theirs(), `The ${name} words differ`);
  for (const engine of [ours, theirs]) {
    const mean = Array.from({ length: 60 }, () => engine().length).reduce((a, b) => a + b) / 60;
    assert(Math.abs(mean / meanLength - 1) < 0.2, `The ${name} words average ${mean} symbols, not ${meanLength}`);
  }
}

const rows = Object.entries(WORKS).map(([name, { text, theirs, meanLength }]) => {
  const ours = () => derive(parse(text().join("\n")));
  assertAgreement(name, ours, theirs, meanLength);
  const [ourTime, theirTime] = race(ours, theirs);
  return {
    Rules: name,
    Characters: Math.round(meanLength ?? ours().length).toLocaleString("en"),
    Ours: `${rounded(ourTime)} ms`,
    lindenmayer: `${rounded(theirTime)} ms`,
    Speed: `${rounded(theirTime / ourTime)}×`,
  };
});

printTable("Grammar to word. The words agree.", rows);
