import type { LSystem } from "../grammar/system.js";
import { Rewriter } from "./rewriter.js";
import { shortcuts } from "./shortcuts.js";
import { Word, type Consumer } from "./word.js";

const BATCH = 4096;

/** Streams one generation of a context-free system. It holds one successor per level, never the word. */
export function expandDepthFirst(system: LSystem, generation: number, consume: Consumer): void {
  const rewriter = new Rewriter(system);
  const { arities, hasRule } = rewriter;
  const { depth, words } = shortcuts(system, generation, BATCH);
  const deepest = generation - depth;
  // The successors being walked lie end to end on `stack`. An explicit one, since 10,000 levels would overflow the call stack.
  const stack = rewriter.start();
  const suspended = new Int32Array(4 * deepest);
  const out = new Word(stack.hasNoise);
  let [level, index, valueIndex] = [0, 0, 0];
  for (;;) {
    if (index === stack.length) {
      if (level === 0) break;
      const frame = 4 * --level;
      index = suspended[frame];
      valueIndex = suspended[frame + 1];
      stack.length = suspended[frame + 2];
      stack.valueCount = suspended[frame + 3];
      continue;
    }
    const code = stack.codes[index];
    const successor =
      level < deepest && hasRule[code] ? rewriter.choose(stack, index, valueIndex, level + 1) : undefined;
    if (successor && level + 1 < generation) {
      const frame = 4 * level++;
      suspended[frame] = index + 1;
      suspended[frame + 1] = valueIndex + arities[code];
      suspended[frame + 2] = stack.length;
      suspended[frame + 3] = stack.valueCount;
      rewriter.write(successor, stack, level, stack, index);
      index = suspended[frame + 2];
      valueIndex = suspended[frame + 3];
      continue;
    }
    if (successor) rewriter.write(successor, out, generation, stack, index);
    else if (depth && hasRule[code]) out.append(words[code]);
    else out.copy(stack, index, valueIndex, arities[code]);
    index++;
    valueIndex += arities[code];
    if (out.length + out.valueCount >= BATCH) {
      consume(out);
      out.clear();
    }
  }
  consume(out);
}
