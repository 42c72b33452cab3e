import type { Span } from "./span.js";

// A joiner before a picture belongs to an emoji.
const INVISIBLE = /[\u00ad\u200b\u200c\u200e\u200f\u202a-\u202e\u2060\u2066-\u2069\ufeff]|\u200d(?!\p{ExtPict})/gu;

/** Removes what an author cannot see: odd spaces, zero-width characters and decomposed accents. */
export function clean(line: Span): Span {
  return line
    .replace(INVISIBLE, () => "")
    .replace(/[^\S ]/gu, () => " ")
    .replace(/\P{M}\p{M}+/gu, (accented) => accented.normalize());
}

const TYPESET: Readonly<Record<string, string>> = {
  "−": "-",
  "–": "-",
  "‐": "-",
  "‑": "-",
  "∗": "*",
  "∧": "^",
  "’": "'",
  "′": "'",
};
const ANY_TYPESET = new RegExp(`[${Object.keys(TYPESET).join("")}]`, "g");

/** Turns the signs that books print into the ones on a keyboard. */
export function asTyped(span: Span): Span {
  const dash = span.text.indexOf("—");
  if (dash >= 0) throw span.error('An em dash may stand for one minus or two. Type "-" or "--" in its place.', dash);
  return span.replace(ANY_TYPESET, (sign) => TYPESET[sign]);
}

/** Single quotes can be kept, because with a palette they are turtle commands. */
export function unquote(span: Span, keepSingle = false): Span {
  const isQuoted = /^(["“„`])[^"“”`]*["”“`]$/.test(span.text) || (!keepSingle && /^['‘][^'’]*['’]$/.test(span.text));
  return isQuoted ? span.slice(1, span.text.length - 1).trim() : span;
}

export function splitLines(text: string): string[] {
  return text.split(/\r\n|[\n\r\u0085\u2028\u2029]/);
}
