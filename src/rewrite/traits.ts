import { hasChoice, hasContext, type LSystem } from "../grammar/system.js";

/** The code of each `%` that cuts. One with a rule of its own is an ordinary symbol. */
export function cuttingCodes({ alphabet, productions }: LSystem): number[] {
  return alphabet.flatMap(({ command }, code) => (command === "cut" && productions[code].length === 0 ? [code] : []));
}

/** Whether a symbol's fate depends on its neighbours, so that each generation must be held whole. */
export function needsWholeWord(system: LSystem): boolean {
  return system.productions.flat().some(hasContext) || cuttingCodes(system).length > 0;
}

/** Whether each letter always becomes the same letters, so that they can be counted without being written. */
export function isCountable(system: LSystem): boolean {
  const isFixed = system.productions.flat().every(({ condition }) => !condition);
  return system.settings.mode === "parallel" && isFixed && !hasChoice(system) && !needsWholeWord(system);
}
