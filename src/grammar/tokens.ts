import { SETTING_NAMES, SETTINGS, SPELLINGS } from "./settings.js";

const KEYS = [...SPELLINGS.keys()].join("|");
const PROSE_KEYS = SETTING_NAMES.filter((name) => SETTINGS[name].isProse).join("|");

/** Highlighting for the grammar view, Prism and the editor. The names are Prism's, and the first to match wins. */
export const TOKEN_PATTERNS = {
  string: String.raw`(?<=^[ \t]{0,20}(?:${PROSE_KEYS}) ?[:=]).+`,
  comment: String.raw`(?<=^[ \t]{0,20})(?:#(?!define|ignore)|\/\/).*|(?<= )# .*`,
  property: String.raw`#define|#ignore|(?<=^[ \t]{0,20}|[,;] )(?:${KEYS})(?= ?[:=](?!>))`,
  keyword: String.raw`--?>|=>|[→⟶]`,
  number: String.raw`#[\da-f]{3,8}\b|(?<![\p{L}\d.])\d+(?:\.\d+)?`,
  punctuation: String.raw`[\[\](){},:;]`,
  operator: String.raw`(?<!\p{L}(?=-\p{L}{3}))[-+|&^\\/$!'%<>=*]`,
};

export type TokenName = keyof typeof TOKEN_PATTERNS;
export const TOKEN_FLAGS = "imu";

const NAMES = Object.keys(TOKEN_PATTERNS) as TokenName[];
const ANY_TOKEN = new RegExp(NAMES.map((name) => `(${TOKEN_PATTERNS[name]})`).join("|"), `g${TOKEN_FLAGS}`);

export function tokensOf(text: string): { name: TokenName; from: number; to: number }[] {
  return [...text.matchAll(ANY_TOKEN)].map((match) => ({
    name: NAMES[match.indexOf(match[0], 1) - 1],
    from: match.index,
    to: match.index + match[0].length,
  }));
}
