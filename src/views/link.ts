// A playground link holds a block as #1.<checksum>.<text>: the format version, the FNV-1a hash of the text's
// UTF-8 bytes in base 36, and those bytes in base64url. Every later release must go on reading version 1.

const VERSION = "1";

export function checksum(bytes: Uint8Array): string {
  return (bytes.reduce((hash, byte) => Math.imul(hash ^ byte, 0x01000193), 0x811c9dc5) >>> 0).toString(36);
}

/** The fragment, without its #. */
export function encodeLink(text: string): string {
  const bytes = new TextEncoder().encode(text);
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return [VERSION, checksum(bytes), base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "")].join(".");
}

export function decodeLink(fragment: string): { text: string } | { fault: "newer" | "damaged" } {
  // Mail and chat programs often take the punctuation after a link for part of it.
  const [, version, sum, base64] = /^(\d+)\.(\w+)\.([\w-]*)[.,;:!?)]{0,3}$/.exec(fragment) ?? [];
  if (version !== VERSION) return { fault: /^(?:[2-9]|[1-9]\d+)\./.test(fragment) ? "newer" : "damaged" };
  if (base64.length % 4 === 1) return { fault: "damaged" };
  const bytes = Uint8Array.from(atob(base64.replaceAll("-", "+").replaceAll("_", "/")), (character) =>
    character.charCodeAt(0),
  );
  return checksum(bytes) === sum ? { text: new TextDecoder().decode(bytes) } : { fault: "damaged" };
}
