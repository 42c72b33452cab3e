const ROUNDS = 7;
const ROUND_MS = 150;

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

function meanTime(work) {
  const start = performance.now();
  let calls = 0;
  do {
    // Reading a character makes the engine join a string that it had left in pieces.
    work().at(-1);
    calls++;
  } while (performance.now() - start < ROUND_MS);
  return (performance.now() - start) / calls;
}

/** Milliseconds per call of each. They take turns, so that a busy machine slows all alike; the first turn only warms up. */
export function race(...works) {
  const rounds = Array.from({ length: ROUNDS + 1 }, () => works.map(meanTime)).slice(1);
  return works.map((_, i) => median(rounds.map((round) => round[i])));
}

export const rounded = (value) => Number(value.toPrecision(3)).toLocaleString("en");

export function printTable(title, rows) {
  const lines = [Object.keys(rows[0]), Object.keys(rows[0]).map(() => "---"), ...rows.map(Object.values)];
  console.log(`\n${title}\n\n${lines.map((cells) => `| ${cells.join(" | ")} |`).join("\n")}`);
}
