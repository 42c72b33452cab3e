import { element } from "../svg/markup.js";

/** An element with one of our classes. `content` is markup. */
export function part(tag: string, name: string, content: string): string {
  return element(tag, { class: `lsystem-${name}` }, content);
}

/** The first cell of each row heads it. All cells are markup. */
export function table(headings: readonly string[], rows: readonly (readonly string[])[]): string {
  const head = headings.map((heading) => `<th scope="col">${heading}</th>`).join("");
  const body = rows.map(
    ([first, ...rest]) => `<tr><th scope="row">${first}</th>${rest.map((cell) => `<td>${cell}</td>`).join("")}</tr>`,
  );
  return part("table", "table", `<thead><tr>${head}</tr></thead><tbody>${body.join("")}</tbody>`);
}

export function panel(content: string, label: string): string {
  return part("div", "panel", content + part("span", "label", label));
}
