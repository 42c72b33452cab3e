import type { Span } from "./span.js";
import { readNumber } from "./values.js";
import { quote } from "./wording.js";

export const NAME = /[\p{L}_][\p{L}\p{N}_]*/gu;
const DEFINITION = new RegExp(`^(${NAME.source})(?: *[=:]| )`, "u");

/** Evaluates the text after each `#define`. A constant may use one that is defined further down. */
export function readConstants(definitions: readonly Span[]): Map<string, number> {
  const formulas = new Map<string, Span>();
  for (const span of definitions) {
    const [head, name] = DEFINITION.exec(span.text) ?? [];
    if (!head) throw span.error('A constant needs a name and a value. Write it like "#define r 1.456".');
    if (formulas.has(name)) throw span.error(`The constant ${quote(name)} is defined twice. Remove one.`);
    const comment = span.text.indexOf("/*");
    formulas.set(name, span.slice(head.length, comment < 0 ? undefined : comment).trim());
  }

  const constants = new Map<string, number>();
  const started = new Set<string>();
  const pending = [...formulas].reverse();
  for (let next = pending.pop(); next; next = pending.pop()) {
    const [name, formula] = next;
    if (constants.has(name)) continue;
    const needed = [...formula.text.matchAll(NAME)].flatMap(([used]): [string, Span][] => {
      const span = formulas.get(used);
      return span && !constants.has(used) ? [[used, span]] : [];
    });
    if (needed.length === 0) constants.set(name, readNumber(formula, { key: name, constants }));
    else if (started.has(name)) throw formula.error(`The constant ${quote(name)} depends on itself. Give it a number.`);
    else for (const entry of [next, ...needed]) pending.push(entry);
    started.add(name);
  }
  return constants;
}
