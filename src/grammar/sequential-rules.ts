import { EMPTY_WORD, readWeight, type Grammar, type RuleContext } from "./parallel-rules.js";
import { unquote } from "./pasted.js";
import { sidesOf } from "./rule.js";
import type { Span } from "./span.js";
import type { Production, Successor } from "./system.js";
import { isNumber } from "./values.js";

/** Parentheses are ordinary words here, so unlike `Span.split` this pays them no heed. */
function pieces(span: Span, piece: RegExp): Span[] {
  return [...span.text.matchAll(piece)].map((match) => span.slice(match.index, match.index + match[0].length));
}

function readAlternative(span: Span, context: RuleContext): Successor {
  const colon = span.text.lastIndexOf(" :");
  const tail = span.slice(colon + 2).trim();
  const weight = colon >= 0 && isNumber(tail) ? tail : undefined;
  const words = pieces(unquote(span.slice(0, weight && colon).trim()), /\S+/g)
    .map((word) => unquote(word))
    .filter(({ text }) => text && !EMPTY_WORD.test(text));
  const codes = Uint16Array.from(words, (word) => context.alphabet.code(word));
  return { codes, parameters: [], cost: Math.max(1, codes.length), weight: readWeight(weight, context), place: span };
}

export function readSequentialRules(axiom: Span, rules: readonly Span[], context: RuleContext): Grammar {
  const start = readAlternative(axiom, context);
  const productions = new Map<number, Production>();
  for (const rule of rules) {
    const [head, body] = sidesOf(rule);
    if (head.text.includes(" ")) {
      throw head.error(
        "A sequential rule rewrites one word: only context-free grammars can be derived. Keep one word before the arrow.",
      );
    }
    const predecessor = context.alphabet.code(unquote(head));
    const production = productions.get(predecessor) ?? {
      predecessor,
      left: [],
      right: [],
      successors: [],
      place: rule,
    };
    productions.set(predecessor, production);
    for (const alternative of pieces(body, /(?<=^|\|)[^|]*/g))
      production.successors.push(readAlternative(alternative, context));
  }
  return { axiom: start, productions: [...productions.values()] };
}
