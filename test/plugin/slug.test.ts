import fc from "fast-check";
import { expect, test } from "vitest";
import { slugOf } from "../../src/plugin/slug.js";

test.each([
  ["Koch Snowflake", "koch-snowflake"],
  ["Lévy C curve", "levy-c-curve"],
  ["Le\u0301vy C curve", "levy-c-curve"],
  ["Honda’s tree (b)", "hondas-tree-b"],
  ["Кривая Коха", "кривая-коха"],
  ["ドラゴン曲線", "ドラゴン曲線"],
  ["वृक्ष", "वृक्ष"],
  ["../../etc/passwd", "etc-passwd"],
  ['<img src="x"> {{ y }}', "img-src-x-y"],
])("%s is %s", (title, slug) => expect(slugOf(title)).toBe(slug));

test("titles that would leave nothing, too much or a reserved name stay distinct", () => {
  const titles = ["🌿", "🌲", "..", "CON", "index", `${"a".repeat(300)}1`, `${"a".repeat(300)}2`];
  expect(new Set(titles.map(slugOf)).size).toBe(titles.length);
  for (const title of titles) expect(slugOf(title)).toMatch(/^[a-z]+-[\da-z]+$/);
});

test("any title gives one short name, safe in a path and a URL", () => {
  fc.assert(
    fc.property(fc.string({ unit: "binary", maxLength: 200, size: "max" }), (title) => {
      const slug = slugOf(title);
      expect(slug).toMatch(/^[\p{L}\p{N}][\p{L}\p{M}\p{N}-]*$/u);
      expect(Buffer.byteLength(`${slug}.svg`)).toBeLessThanOrEqual(255);
    }),
    { seed: 1, numRuns: 500 },
  );
});
