import { asTyped } from "./pasted.js";
import type { Span } from "./span.js";

/** The parts of `left < predecessor > right : condition -> successor : weight`, still as text. */
export interface RuleText {
  readonly span: Span;
  readonly left?: Span;
  readonly predecessor: Span;
  readonly right?: Span;
  readonly condition?: Span;
  readonly successor: Span;
  readonly weight?: Span;
}

// In "a<->b" the minus is a predecessor between two contexts, and so it is in "-->+".
const ARROW = /(?<=[^<])[-−–]{1,2}>|^->|=>|[→⟶⇒]/g;
const EQUALS = /(?<![<>=!])=(?!=)/g;

export function findArrow(span: Span): { index: number; text: string } | undefined {
  const balanced = span.matchOutside(ARROW)[0];
  const equals = span.matchOutside(EQUALS);
  const colon = span.text.indexOf(":");
  // A condition may hold "=" as well, and then the last one is the arrow.
  const sign = equals.length && colon >= 0 && colon < equals[0].index ? equals.at(-1) : equals[0];
  const arrow = balanced ?? sign ?? (span.text[0] === "(" ? undefined : [...span.text.matchAll(ARROW)][0]);
  return arrow && { index: arrow.index, text: arrow[0] };
}

/** The two sides of a statement that is known to be a rule. */
export function sidesOf(span: Span): [head: Span, body: Span] {
  const { index, text } = findArrow(span) ?? { index: span.text.length, text: "" };
  if (index === 0) throw span.error('This rule has no predecessor. Put a symbol before the arrow, like "F -> FF".');
  return [span.slice(0, index).trim(), span.slice(index + text.length).trim()];
}

/** Cuts at the first match outside parentheses. */
function cut(span: Span, mark: RegExp): [before: Span, after?: Span] {
  const [match] = span.matchOutside(mark);
  return match ? [span.slice(0, match.index).trim(), span.slice(match.index + 1).trim()] : [span];
}

export function splitRule(span: Span): RuleText {
  const [typedHead, body] = sidesOf(span);
  const [successor, lateWeight] = cut(body, /:(?=[^:]*$)/g);
  const head = asTyped(typedHead);
  const [guarded, condition] = cut(head, /(?<!^):/g);
  const early = /\( *[-.\d][^()]*\)$/.exec(guarded.text);
  const earlyWeight = early?.index ? guarded.slice(early.index).unwrap() : undefined;
  if (earlyWeight && lateWeight) throw lateWeight.error("This rule has two weights. Keep one.");
  const [first, afterLeft] = cut(guarded.slice(0, earlyWeight && early?.index).trim(), /(?<!^)</g);
  const [predecessor, right] = cut(afterLeft ?? first, /(?<!^)>/g);
  const unlessAny = (part?: Span): Span | undefined => (part?.text === "*" ? undefined : part);
  for (const part of [predecessor, right, condition]) {
    if (part?.text === "")
      throw part.error('Something is missing here. The full form is "a < b > c : condition -> d".');
  }
  return {
    span,
    left: afterLeft && unlessAny(first),
    predecessor,
    right: unlessAny(right),
    condition: unlessAny(condition),
    successor,
    weight: earlyWeight ?? lateWeight,
  };
}
