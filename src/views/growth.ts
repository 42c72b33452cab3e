import { Derivation } from "../rewrite/derivation.js";
import { frameOf } from "../svg/frame.js";
import { element } from "../svg/markup.js";
import { part } from "./html.js";
import { framed, pictureAt } from "./panels.js";
import { framesUpTo, type View } from "./view.js";

const GROWTH_PIXELS = 480;

/**
 * The generations lie side by side on a strip, which the stylesheet pulls past a window like a film.
 * All but the last are `hidden`, so without the stylesheet this is a still figure.
 */
export const growth: View = (subject) => {
  const derivation = new Derivation(subject.system, { drawn: framesUpTo });
  const generations = framesUpTo(derivation.last);
  const pictures = generations.map((n) => pictureAt(subject, derivation, n));
  const frame = frameOf(pictures, GROWTH_PIXELS, subject.system.settings.size);
  const frames = generations.map((n, i) => {
    const content = framed(derivation, pictures[i], frame, `Generation ${n}`) + part("div", "label", `n = ${n}`);
    return `<div class="lsystem-frame"${n < derivation.last ? ' hidden aria-hidden="true"' : ""}>${content}</div>`;
  });
  const strip = element(
    "div",
    { class: "lsystem-strip", style: `--lsystem-steps:${frames.length - 1}` },
    frames.join(""),
  );
  return `${part("div", "window", strip)}<label class="lsystem-pause" hidden><input type="checkbox"> Pause</label>`;
};
