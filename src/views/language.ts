import { LSystemError } from "../grammar/error.js";
import { placeOf } from "../grammar/system.js";
import { counted, shorten } from "../grammar/wording.js";
import { shortestSentences } from "../rewrite/language.js";
import { escape } from "../svg/markup.js";
import { part } from "./html.js";
import type { View } from "./view.js";

export const language: View = ({ system }) => {
  const { mode, sentences: most } = system.settings;
  if (mode !== "sequential") {
    const message =
      'The language view lists the sentences of a sequential grammar. Add "mode: sequential", or use "show: derivation".';
    throw new LSystemError(message, placeOf(system, "show"));
  }
  const found = shortestSentences(system, most + 1);
  const items = found
    .slice(0, most)
    .map((words) => `<li>${escape(shorten(words.slice(0, 500).join(" "), 500)) || "ε"}</li>`);
  const note =
    found.length > most
      ? `The shortest ${counted(most, "sentence")}; there are more.`
      : `The whole language: ${counted(found.length, "sentence")}.`;
  return part("ol", "sentences", items.join("")) + part("p", "label", note);
};
