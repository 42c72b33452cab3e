// Builds each block of a JSON list on standard input, and prints what came of it. Any other exception ends the process.
import { json } from "node:stream/consumers";
import { LSystemError, parse } from "../../dist/core.js";
import { Block } from "../../dist/views/block.js";

const outcomes = (await json(process.stdin)).map((text) => {
  try {
    const { html } = new Block(parse(text)).markup();
    return /NaN|Infinity/.test(html) ? "holds a number that is not finite" : "builds";
  } catch (error) {
    if (error instanceof LSystemError) return `error: ${error.message}`;
    throw error;
  }
});

console.log(JSON.stringify({ outcomes, megabytes: process.resourceUsage().maxRSS / 1024 }));
