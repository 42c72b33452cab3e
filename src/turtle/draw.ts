import type { Derivation } from "../rewrite/derivation.js";
import { Drawing } from "./drawing.js";
import { PlainTurtle } from "./plain-turtle.js";
import { Turtle } from "./turtle.js";

/** Streams one generation through a turtle. `onProgress` hears the share of the word that is done. */
export function draw(derivation: Derivation, generation: number, onProgress?: (share: number) => void): Drawing {
  const { system } = derivation;
  const { segments, symbols } = derivation.tallies[generation];
  const drawing = new Drawing(system, segments);
  const turtle = PlainTurtle.for(system, drawing) ?? new Turtle(system, drawing);
  let done = 0;
  derivation.expand(generation, (batch) => {
    turtle.walk(batch);
    onProgress?.((done += batch.length) / (symbols || 1));
  });
  drawing.measure();
  return drawing;
}
