import { decodeLink, encodeLink } from "../views/link.js";

const FAULTS = {
  damaged:
    "This link is damaged: part of it was cut off or changed, so its grammar cannot be read. Ask for the whole link again.",
  newer:
    "This link was made by a newer playground than this one. Reload the page, or open it on the site that it came from.",
};

let retry: number | undefined;

/** What the address holds: a text, a fault, or neither. */
export function readAddress(): { text?: string; fault?: string } {
  const fragment = location.hash.slice(1);
  // The skip link has a fragment too.
  if (!fragment || document.getElementById(fragment)) return {};
  const link = decodeLink(fragment);
  return "text" in link ? link : { fault: FAULTS[link.fault] };
}

export function writeAddress(text: string): void {
  const hash = `#${encodeLink(text)}`;
  clearTimeout(retry);
  try {
    history.replaceState(null, "", hash);
  } catch {
    // Safari throws when this is called too often, and Chromium ignores it. Both are retried below.
  }
  if (location.hash !== hash) retry = window.setTimeout(() => writeAddress(text), 1000);
}
