// Builds each block of a JSON list on standard input, and prints what came of it. Any other exception ends the process.
import { json } from "node:stream/consumers";
import { LSystemError, parse } from "../../dist/core.js";
import { attempt } from "../../dist/grammar/error.js";
import { Block } from "../../dist/views/block.js";

const outcomes = (await json(process.stdin)).map((text) => {
  const outcome = attempt(() => new Block(parse(text)).markup());
  if (outcome instanceof LSystemError) return `error: ${outcome.message}`;
  return /NaN|Infinity/.test(outcome.html) ? "holds a number that is not finite" : "builds";
});

console.log(JSON.stringify({ outcomes, megabytes: process.resourceUsage().maxRSS / 1024 }));
