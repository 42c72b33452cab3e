// The slow, obvious way to rewrite and to draw. It shares no code with src/.
import alea from "seedrandom/lib/alea.js";

function leftMatches(word, index, context, ignore) {
  for (const wanted of [...context].reverse()) {
    let depth = 0;
    do {
      if (--index < 0) return false;
      if (word[index] === "]") depth++;
      else if (word[index] === "[") depth = Math.max(0, depth - 1);
    } while (depth > 0 || `[]${ignore}`.includes(word[index]));
    if (word[index] !== wanted) return false;
  }
  return true;
}

function endOfBranch(word, index) {
  for (let depth = 0; index < word.length; index++) {
    if (word[index] === "[") depth++;
    if (word[index] === "]" && --depth < 0) break;
  }
  return index;
}

function rightMatches(word, index, context, ignore) {
  for (const wanted of context) {
    index++;
    if (wanted === "]") index = endOfBranch(word, index);
    while (index < word.length && (ignore.includes(word[index]) || (word[index] === "[" && wanted !== "["))) {
      index = word[index] === "[" ? endOfBranch(word, index + 1) + 1 : index + 1;
    }
    if (word[index] !== wanted) return false;
  }
  return true;
}

/** A rule is { from, to: [[successor, weight], ...], left, right }. Rules with context must come first. */
export function rewrite({ axiom, rules, iterations, ignore = "", seed = "42" }) {
  let word = axiom;
  for (let generation = 1; generation <= iterations; generation++) {
    const random = alea(`${seed}/rules/${generation}`);
    let next = "";
    for (let i = 0; i < word.length; i++) {
      if (word[i] === "%") {
        i = endOfBranch(word, i) - 1;
        continue;
      }
      const rule = rules.find(
        ({ from, left = "", right = "" }) =>
          from === word[i] && leftMatches(word, i, left, ignore) && rightMatches(word, i, right, ignore),
      );
      let target = rule?.to.length > 1 ? random() * rule.to.reduce((sum, [, weight]) => sum + weight, 0) : -1;
      next += rule ? rule.to.find(([, weight = 1]) => (target -= weight) < 0)[0] : word[i];
    }
    word = next;
  }
  return word;
}

export function plainRules(rules) {
  return Object.entries(rules).map(([from, to]) => ({ from, to: [[to]] }));
}

/** One [x1, y1, x2, y2] for each drawn step, with y upwards. */
export function walk(
  word,
  { angle = 90, heading = 0, plus = "left", draw = "F G", move = "f", back = "", step = 10 } = {},
) {
  const lines = [];
  const stack = [];
  let turtle = { x: 0, y: 0, heading };
  for (const symbol of word) {
    const length = back.includes(symbol) ? -step : `${draw}${move}`.includes(symbol) ? step : 0;
    const turn = { "+": angle, "-": -angle, "|": 180 }[symbol] ?? 0;
    if (symbol === "[") stack.push(turtle);
    const radians = (turtle.heading * Math.PI) / 180;
    const next = {
      x: turtle.x + length * Math.cos(radians),
      y: turtle.y + length * Math.sin(radians),
      heading: turtle.heading + (plus === "left" ? turn : -turn),
    };
    if (length && !move.includes(symbol)) lines.push([turtle.x, turtle.y, next.x, next.y]);
    turtle = symbol === "]" ? stack.pop() : next;
  }
  return lines;
}

export function toBlock({ axiom, rules, ...settings }) {
  const lines = rules.flatMap(({ from, to, left, right }) =>
    to.map(
      ([successor, weight]) =>
        `${left ? `${left} < ` : ""}${from}${right ? ` > ${right}` : ""} -> ${successor}${weight ? ` : ${weight}` : ""}`,
    ),
  );
  return [`axiom: ${axiom}`, ...lines, ...Object.entries(settings).map(([key, value]) => `${key}: ${value}`)].join(
    "\n",
  );
}
