import { checksum } from "../views/link.js";

/** File systems allow 255 bytes, and a character can take four. */
const MOST_CHARACTERS = 56;
const RESERVED_ON_WINDOWS = /^(?:con|prn|aux|nul|(?:com|lpt)\d)$/;

/**
 * Letters and digits of any script, joined by hyphens. It depends on the text alone, and published addresses depend on it.
 * Where that would leave nothing, too much, or a name that is unsafe for a file, a hash of the text is added.
 */
export function slugOf(text: string): string {
  const words = text
    .normalize("NFKD")
    .toLowerCase()
    .replace(/(?<=\p{sc=Latin})\p{M}+|['’]|\p{DI}/gu, "")
    .normalize()
    .match(/[\p{L}\p{N}][\p{L}\p{M}\p{N}]*/gu);
  const slug = words?.join("-") ?? "";
  const kept = [...slug].slice(0, MOST_CHARACTERS).join("");
  if (slug && kept === slug && !RESERVED_ON_WINDOWS.test(slug) && slug !== "index") return slug;
  return `${kept.replace(/-$/, "") || "figure"}-${checksum(new TextEncoder().encode(text.normalize()))}`;
}
