import { Derivation } from "../rewrite/derivation.js";
import { panel } from "./html.js";
import { thumbnail } from "./panels.js";
import { framesUpTo, type View } from "./view.js";

export const generations: View = (subject) => {
  const derivation = new Derivation(subject.system, { drawn: framesUpTo });
  return framesUpTo(derivation.last)
    .map((n) => panel(thumbnail(subject, derivation, n, `Generation ${n}`), `n = ${n}`))
    .join("");
};
