/** The lines of relative path data, in the SVG's own units. */
export function linesIn(data) {
  const lines = [];
  let [x, y, start] = [0, 0, []];
  for (const [, command, text] of data.matchAll(/([a-z])([^a-z]*)/g)) {
    const numbers = (text.match(/-?\d+/g) ?? []).map(Number);
    if (command === "z") lines.push([x, y, ...start]);
    for (let isMove = command === "m"; numbers.length; isMove = false) {
      const from = [x, y];
      if (command !== "v") x += numbers.shift();
      if (command !== "h") y += numbers.shift();
      if (isMove) start = [x, y];
      else lines.push([...from, x, y]);
    }
  }
  return lines;
}
