import { existsSync, readFileSync } from "node:fs";
import { decode, GUESSED_ENCODING, SAVE_AS_UTF8 } from "./decode.js";

export type PageText =
  { readonly content: string; readonly file: string; readonly warning?: string } | { readonly error: string };

const FRONT_MATTER = /^---[^\r\n]*[\r\n][^]*?(?<=[\r\n])---[ \t]*(?:\r\n?|\n|$)/;

/**
 * Eleventy reads every page as UTF-8, and has taken its front matter by the time that a plugin sees `content`.
 * The body can still be read again in its true encoding. Misread front matter cannot, so that is an error.
 */
export function readPage(path: string, content: string): PageText {
  // A virtual template has no file.
  if (!existsSync(path)) return { content, file: content };
  const { encoding, text } = decode(readFileSync(path));
  if (text === undefined) return { error: `This file is in ${encoding}, which cannot be read. ${SAVE_AS_UTF8}` };
  const frontMatter = FRONT_MATTER.exec(text)?.[0] ?? "";
  if (/\r(?!\n)/.test(frontMatter)) {
    return {
      error: `This file is ${encoding} with CR line endings, and Eleventy cannot read its front matter. Save it as UTF-8 with LF or CRLF.`,
    };
  }
  if (encoding === "UTF-8") return { content, file: text };
  if (encoding === "UTF-16" ? frontMatter : /[^\0-\x7f]/.test(frontMatter)) {
    return { error: `This file is in ${encoding}, and Eleventy reads front matter as UTF-8 only. ${SAVE_AS_UTF8}` };
  }
  return {
    content: text.slice(frontMatter.length),
    file: text,
    warning: encoding === "Windows-1252" ? GUESSED_ENCODING : undefined,
  };
}
