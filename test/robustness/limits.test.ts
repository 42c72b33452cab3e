import { describe, expect, test } from "vitest";
import { LSystemError, parse } from "../../src/core.js";
import { attempt } from "../../src/grammar/error.js";
import { Block } from "../../src/views/block.js";
import { KINDS, VIEWS } from "./pathological.js";

/** "builds", or the error's message. */
function outcomeOf(text, limits) {
  const outcome = attempt(() => new Block(parse(text, { limits })).markup());
  return outcome instanceof LSystemError ? outcome.message : "builds";
}

describe.each(Object.keys(KINDS))("%s rules", (kind) => {
  describe.each(VIEWS)("in the %s view", (view) => {
    // Generation n has 2ⁿ segments, in a line so nearly straight that `dimension` can measure it.
    const at = (n) => `${KINDS[kind]("F", "F+F")}\nangle: 0.1\nshow: ${view}\nn: ${n}`;

    test("text", () => {
      expect(outcomeOf(at(5), { text: at(5).length })).toBe("builds");
      expect(outcomeOf(at(5), { text: at(5).length - 1 })).toMatch(/limits\.text/);
    });

    test("iterations", () => {
      expect(outcomeOf(at(5), { iterations: 5 })).toBe("builds");
      expect(outcomeOf(at(6), { iterations: 5 })).toMatch(/fits is 5\..*limits\.iterations/);
    });

    test("segments", () => {
      // Six variants of 32, or all of 1 + 2 + ... + 32. A view of words or numbers draws none.
      const drawn = { generations: 63, growth: 63, variants: 192, derivation: 0, counts: 0 }[view] ?? 32;
      expect(outcomeOf(at(5), { segments: drawn || 1 })).toBe("builds");
      if (drawn) expect(outcomeOf(at(5), { segments: drawn - 1 })).toMatch(/fits is 4\..*limits\.segments/);
    });

    test("symbols", () => {
      // The work depends on the kind of rule, so bisect for the least limit that allows five iterations.
      let [refused, allowed] = [1, 100_000];
      while (allowed - refused > 1) {
        const symbols = (refused + allowed) >> 1;
        if (outcomeOf(at(5), { symbols }) === "builds") allowed = symbols;
        else refused = symbols;
      }
      expect(outcomeOf(at(5), { symbols: allowed })).toBe("builds");
      expect(outcomeOf(at(5), { symbols: refused })).toMatch(/fits is 4\..*limits\.symbols/);
      expect(outcomeOf(at(40), { symbols: allowed })).toMatch(/fits is 5\..*limits\.symbols/);
    });
  });
});

test.each(["derivation", "figure", "generations", "counts", "trace"])("a sequential grammar in the %s view", (view) => {
  const text = `mode: sequential\naxiom: S\nS -> A A A\nA -> F +\nangle: 60\nshow: ${view}`;
  expect(outcomeOf(text, { iterations: 4 })).toBe("builds");
  expect(outcomeOf(text, { iterations: 3 })).toMatch(/limits\.iterations/);
  expect(outcomeOf(text, { symbols: 5 })).toMatch(/limits\.symbols/);
});
