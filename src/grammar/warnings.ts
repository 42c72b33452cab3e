import { isTurn } from "./alphabet.js";
import { warningAt, type Warning } from "./error.js";
import { hasChoice, hasContext, hasJitter, placeOf, type LSystem, type Production } from "./system.js";
import { endlessAlternatives } from "./termination.js";
import { counted, quote } from "./wording.js";

/** The codes that some generation may hold. */
function reachable({ axiom, productions }: LSystem): Set<number> {
  const codes = new Set(axiom.codes);
  for (const code of codes) {
    for (const { successors } of productions[code])
      for (const word of successors) word.codes.forEach((next) => codes.add(next));
  }
  return codes;
}

function whyUnused(production: Production, system: LSystem, live: ReadonlySet<number>): string | undefined {
  const { predecessor, left, right, condition } = production;
  const absent = [predecessor, ...left, ...right].find((code) => !live.has(code));
  if (absent !== undefined) {
    const { name, arity } = system.alphabet[absent];
    const form = arity ? ` with ${counted(arity, "parameter")}` : "";
    return `no word holds ${quote(name)}${form}. Check its spelling, case and parameters`;
  }
  const skipped = [...left, ...right].find((code) => system.alphabet[code].isIgnored);
  if (skipped !== undefined)
    return `matching skips ${quote(system.alphabet[skipped].name)}. Take it out of the context or of "ignore"`;
  if (condition?.key === "0") return "its condition is always false. Change the condition";
  return undefined;
}

function unusedRules(system: LSystem, live: ReadonlySet<number>): Warning[] {
  return system.productions.flatMap((candidates) => {
    const catchAll = candidates.findIndex((one) => !one.condition && !hasContext(one));
    return candidates.flatMap((production, index) => {
      const isShadowed = catchAll >= 0 && index > catchAll;
      const cause = isShadowed
        ? "an earlier rule with no condition always wins. Move it above that one"
        : whyUnused(production, system, live);
      if (cause) return warningAt(production.place, `This rule can never apply: ${cause}.`);
      const weightless = production.successors.filter(({ weight }) => weight === 0);
      return weightless.map(({ place }) => warningAt(place, "This rule can never apply: its weight is 0. Raise it."));
    });
  });
}

/** What is allowed but probably not meant. */
export function findWarnings(system: LSystem): Warning[] {
  const { settings, places, alphabet } = system;
  const live = reachable(system);
  const letters = alphabet.filter((_, code) => live.has(code));
  const warnings = unusedRules(system, live);
  const isRandom = hasJitter(system) || hasChoice(system);
  if (settings.show?.includes("variants") && !isRandom) {
    warnings.push(
      warningAt(
        placeOf(system, "show"),
        "Nothing here is random, so all variants are alike. Add weighted rules or jitter.",
      ),
    );
  }
  if (settings.mode === "sequential") {
    const place = places.get("iterations");
    if (place) warnings.push(warningAt(place, 'A sequential grammar runs until it ends. Remove "iterations".'));
    return [...warnings, ...endlessAlternatives(system)];
  }
  const turn = letters.find((letter) => isTurn(letter) && letter.arity === 0);
  if (turn && !places.has("angle")) {
    warnings.push(
      warningAt(turn.place, 'No angle is set, so this turns 90 degrees. Add "angle: 90", or the one you mean.'),
    );
  }
  const tint = letters.find(({ command }) => command === "nextColor");
  if (tint && !settings.palette) {
    warnings.push(
      warningAt(tint.place, `There is no palette, so ' changes nothing. Add one, like "palette: sienna green".`),
    );
  }
  const names = new Set(alphabet.map(({ name }) => name));
  for (const symbol of [settings.draw, settings.move, settings.back].flatMap((list) => list ?? [])) {
    if (names.has(symbol.text) || [...symbol.text].length === 1) continue;
    warnings.push(
      warningAt(
        symbol,
        `No word holds a symbol named ${quote(symbol.text)}. If these are several symbols, put spaces between them.`,
      ),
    );
  }
  return warnings;
}
