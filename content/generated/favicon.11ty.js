import { parse, render as draw } from "eleventy-plugin-lsystem/core";

const SPRIG = `
title: A sprig
axiom: X
X -> F[+X][-X]FX
F -> FF
angle: 38
heading: up
iterations: 3
width: 10
color: #4a8c46
size: 64 x 64`;

export const data = { permalink: "/favicon.svg", eleventyExcludeFromCollections: true };

export function render() {
  return draw(parse(SPRIG)).svg;
}
