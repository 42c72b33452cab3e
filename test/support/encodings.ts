const utf16 = (text) => Buffer.from(text, "utf16le");

/** Ways to save a text that keep every character. */
export const SAVED_FORMS = {
  "UTF-8 with a byte-order mark": (text) => `\ufeff${text}`,
  CRLF: (text) => text.replaceAll("\n", "\r\n"),
  CR: (text) => text.replaceAll("\n", "\r"),
  "no last line end": (text) => text.trimEnd(),
  tabs: (text) => text.replace(/(axiom:|angle:|->) /g, "$1\t"),
  "UTF-16 LE": (text) => utf16(`\ufeff${text.replaceAll("\n", "\r\n")}`),
  "UTF-16 BE": (text) => utf16(`\ufeff${text}`).swap16(),
  "UTF-16 LE with no mark": utf16,
  "UTF-16 BE with no mark": (text) => utf16(text).swap16(),
};

const HIGH_BYTES = { "€": "\x80", "’": "\x92", "–": "\x96" };
export const windows1252 = (text) =>
  Buffer.from(
    text.replace(/[€’–]/g, (sign) => HIGH_BYTES[sign]),
    "latin1",
  );

export const utf32 = (text) => Buffer.from(Uint32Array.from(`\ufeff${text}`, (one) => one.codePointAt(0)).buffer);

/** "title: Кривая" in Windows-1251. */
export const CYRILLIC_CODE_PAGE = Buffer.from("title: \xca\xf0\xe8\xe2\xe0\xff\naxiom: F\n", "latin1");
