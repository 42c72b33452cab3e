export type Decoded =
  | { readonly encoding: "UTF-8" | "UTF-16" | "Windows-1252"; readonly text: string }
  | { readonly encoding: "UTF-32" | "an unknown or mixed encoding"; readonly text?: undefined };

function strictly(label: string, bytes: Uint8Array): string | undefined {
  try {
    return new TextDecoder(label, { fatal: true }).decode(bytes);
  } catch {
    return undefined;
  }
}

/** Text in UTF-8 or a code page has no zero bytes. In UTF-16, its spaces and line ends all have one on the same side. */
function utf16Label(bytes: Uint8Array): string | undefined {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return "utf-16le";
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return "utf-16be";
  if (!bytes.includes(0)) return undefined;
  const zeros = [0, 0];
  bytes.forEach((byte, i) => (zeros[i % 2] += +(byte === 0)));
  if (Math.max(...zeros) < Math.max(2, bytes.length / 16)) return undefined;
  return zeros[1] > zeros[0] ? "utf-16le" : "utf-16be";
}

/**
 * Bytes that are not UTF-8 name no code page. Western text has its accents scattered among plain letters,
 * so anything else is refused: runs of high letters, the five unassigned bytes, or pieces of real UTF-8.
 */
function asWindows1252(bytes: Uint8Array): string | undefined {
  // Some releases of Node 20 and 22 decode this as Latin-1 unless it is streamed.
  const text = new TextDecoder("windows-1252").decode(bytes, { stream: true });
  const holdsUtf8 = /[^\0-\x7f\ufffd]/.test(new TextDecoder().decode(bytes));
  return holdsUtf8 || /[\x80-\x9f]|[À-ÿ]{4}/.test(text) ? undefined : text;
}

/** Reads a file's bytes as text, without any byte-order mark. */
export function decode(bytes: Uint8Array): Decoded {
  const head = [...bytes.subarray(0, 4)].join();
  if (/^(?:\d+,\d+,0,0|0,0,\d+,\d+)$/.test(head)) return { encoding: "UTF-32" };
  const label = utf16Label(bytes);
  const text = strictly(label ?? "utf-8", bytes);
  if (text !== undefined) return { encoding: label ? "UTF-16" : "UTF-8", text };
  const western = label ? undefined : asWindows1252(bytes);
  return western === undefined
    ? { encoding: "an unknown or mixed encoding" }
    : { encoding: "Windows-1252", text: western };
}

export const SAVE_AS_UTF8 = "Save it as UTF-8.";
export const GUESSED_ENCODING = `This file is not UTF-8, so it was read as Windows-1252. ${SAVE_AS_UTF8}`;
