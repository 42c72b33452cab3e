import { attempt, LSystemError } from "../grammar/error.js";
import { shorten } from "../grammar/wording.js";
import { Derivation, LAST_DRAWN, LimitError } from "../rewrite/derivation.js";
import { escape } from "../svg/markup.js";
import { panel } from "./html.js";
import { thumbnail } from "./panels.js";
import type { View } from "./view.js";

const COPIES = 6;

/** 7, 8, 9; or oak, oak2, oak3. */
function seedAfter(seed: string, count: number): string {
  return /^-?\d+$/.test(seed) ? String(BigInt(seed) + BigInt(count)) : `${seed}${count + 1}`;
}

export const variants: View = (subject) => {
  const { system } = subject;
  const outcomes = Array.from({ length: COPIES }, (_, i) => {
    const variant = i
      ? { ...system, settings: { ...system.settings, seed: seedAfter(system.settings.seed, i) } }
      : system;
    return attempt(() => new Derivation(variant, { ...LAST_DRAWN, copies: COPIES }));
  });
  // The advice must hold for every seed, so the strictest refusal speaks for all.
  const highest = (error: LSystemError): number => (error instanceof LimitError ? error.highest : -2);
  const [refusal] = outcomes.filter((one) => one instanceof LSystemError).sort((a, b) => highest(a) - highest(b));
  if (refusal) throw refusal;
  return outcomes
    .filter((one) => one instanceof Derivation)
    .map((derivation) => {
      const name = `seed ${shorten(derivation.system.settings.seed, 40)}`;
      return panel(thumbnail(subject, derivation, derivation.last, `The variant with ${name}`), escape(name));
    })
    .join("");
};
