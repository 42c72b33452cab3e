import { expect, test } from "vitest";
import { wordOf } from "../support/blocks.js";

test.each([
  // ABOP, sections 1.2, 1.8 and 1.10.
  ["axiom: b / a -> ab / b -> a / n: 5", "abaababa"],
  ["axiom: baaaaaaaa / b < a -> b / b -> a / n: 4", "aaaabaaaa"],
  ["axiom: ABC[DE][SG[HI[JK]L]MNO] / BC < S > G[H]M -> x / n: 1", "ABC[DE][xG[HI[JK]L]MNO]"],
  [
    "axiom: B(2)A(4,4) / A(x,y) : y <= 3 -> A(x*2,x+y) / A(x,y) : y > 3 -> B(x)A(x/y,0) / B(x) : x < 1 -> C / B(x) : x >= 1 -> B(x-1) / n: 4",
    "CB(1)A(8,7)",
  ],
  ["axiom: A(4)B(5)C(6) / A(x) < B(y) > C(z) : x+y+z > 10 -> E((x+y)/2)F((y+z)/2) / n: 1", "A(4)E(4.5)F(5.5)C(6)"],
  // Worked by hand.
  ["axiom: FX / X -> XF / n: 0", "FX"],
  ["axiom: A / A -> AB", "ABBB"],
  ["axiom: abb / b -> x / a < b -> y / n: 1", "ayx"],
  ["axiom: s[+a][a]a / #ignore: +- / s < a -> s / n: 1", "s[+s][s]s"],
  ["axiom: a[a][s]s / a > s -> s / n: 1", "s[a][s]s"],
  ["axiom: a(9,9,9){2}b / a < b -> c / n: 1", "a(9,9,9){2}c"],
  [
    "axiom: A(1,2)[Q(9)]B(3)X[C(4)D]E(5) / A(a,b)B(c) < X > [C(d)]E(e) -> X(a,b,c,d,e) / n: 1",
    "A(1,2)[Q(9)]B(3)X(1,2,3,4,5)[C(4)D]E(5)",
  ],
  ["axiom: A(1)B(5) / A(x) < B(y) : x > 1 -> C / B(y) -> D(y) / n: 1", "A(1)D(5)"],
  ["axiom: AA(1)A(1,2) / A(x) -> B / n: 1", "ABA(1,2)"],
  ["axiom: A(1,2,3)B(1,2,3) / A(x,y,z) -> A(z,y,x) / B -> C / n: 1", "A(3,2,1)C(1,2,3)"],
  ["axiom: A(5) / A(x) : x > 1 -> B / A(x) : x > 2 -> C / n: 1", "B"],
  ["axiom: leafletleaf l / leaf -> 1 / leaflet -> 2 / l -> 3 / n: 1", "213"],
  ["axiom: A[BX(1)[C(2)]D]E(3) / X(t) -> %Y(t) / n: 1", "A[B%Y(1)[C(2)]D]E(3)"],
  ["axiom: A[BX(1)[C(2)]D]E(3) / X(t) -> %Y(t) / n: 2", "A[B]E(3)"],
  ["axiom: A%B[C] / n: 1", "A"],
  [
    "mode: sequential / axiom: S / S -> N V / N -> the dog’s tea / V -> is — ( cold ) ;",
    "the dog’s tea is — ( cold ) ;",
  ],
  ["mode: sequential / axiom: S / S -> loop | done / loop -> a loop", "done"],
])("%j gives %j", (text, word) => expect(wordOf(text)).toBe(word));

const share = (word, symbol) => word.split(symbol).length / word.length;

test("weights are relative, and each occurrence chooses afresh", () => {
  // 10,000 draws have a standard deviation of 0.0043.
  const word = wordOf(
    "axiom: X / X -> YYYYYYYYYY / Y -> ZZZZZZZZZZ / Z -> WWWWWWWWWW / W -> aaaaaaaaaa / a -> b : 6 / a -> c : 2 / n: 5",
  );
  expect(word).toHaveLength(10_000);
  expect(Math.abs(share(word, "b") - 0.75)).toBeLessThan(0.02);
});

test("weights compete only under one condition and context", () => {
  const word = wordOf(
    `axiom: ${"sA(1)A(0)".repeat(50)} / s < A(x) : x > 0 -> a : 1 / s < A(y) : y>0 -> b : 1 / A(x) -> c : 1 / A(x) -> d : 1 / n: 1`,
  );
  expect(word).toMatch(/^(s[ab][cd]){50}$/);
  expect(new Set(word).size).toBe(5);
});

test("a generation is the same whether or not the run goes on", () => {
  const after = (n) => wordOf(`axiom: X / X -> aX : 1 / X -> bX : 1 / n: ${n}`);
  expect(after(40).slice(0, 20)).toBe(after(20).slice(0, 20));
});

test("a sequential grammar that tends to explode still finishes", () => {
  for (let seed = 0; seed < 30; seed++)
    expect(wordOf(`mode: sequential / axiom: S / S -> S S S S : 9 | a / seed: ${seed}`)).toMatch(/^a( a)*$/);
});

test("sequential choices follow the seed", () => {
  const words = Array.from({ length: 30 }, (_, seed) =>
    wordOf(`mode: sequential / axiom: S / S -> a | b / S -> c / seed: ${seed}`),
  );
  expect([...new Set(words)].sort()).toEqual(["a", "b", "c"]);
});
