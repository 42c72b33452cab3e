import type { Warning } from "../grammar/error.js";
import { slugOf } from "../plugin/slug.js";
import { decodeLink } from "../views/link.js";
import { readAddress, writeAddress } from "./address.js";
import { pngFile, save, svgFile } from "./downloads.js";
import { createEditor, markProblems } from "./editor.js";
import { Jobs } from "./jobs.js";
import type { Drawn, Message } from "./messages.js";
import { button, controls, part, picker, progress } from "./page.js";
import { asMarkdown, settingEdit } from "./text-edits.js";
import { Viewport } from "./viewport.js";

const FIRST_TEXT = `# Change anything, and the picture follows.
axiom: X
X -> F-[[X]+X]+F[+FX]-X
F -> FF
angle: 22.5
heading: up
iterations: 5
shrink: 0.8
color: #8c6040 #4a8c46 #86a83a
`;
const SLOW_MS = 200;
const MOST_PROBLEMS = 20;

const viewport = new Viewport(part("stage"), part("canvas"));
const jobs = new Jobs(receive);
const editor = createEditor(part("editor"), redraw);
const text = (): string => editor.state.doc.toString();
let fileName = "lsystem";
let slowTimer: number | undefined;
/** While the address holds a link that we cannot read, it is left alone until the reader edits. */
let isAddressKept = false;

function redraw(newText: string): void {
  if (!isAddressKept) writeAddress(newText);
  part("notice").hidden = !isAddressKept;
  part("done").textContent = "";
  progress.removeAttribute("value");
  slowTimer ??= window.setTimeout(() => (progress.hidden = false), SLOW_MS);
  jobs.run(newText);
}

function receive(message: Message): void {
  if (message.kind === "progress") {
    progress.value = message.share;
  } else if (message.kind === "parsed") {
    for (const { input, setting } of controls)
      if (input !== document.activeElement) input.value = String(message.settings[setting]);
  } else {
    clearTimeout(slowTimer);
    slowTimer = undefined;
    progress.hidden = true;
    if (message.kind === "drawn") showPicture(message);
    else showProblems([message.error], "error");
  }
}

function showPicture({ svg, views, summary, title, warnings }: Drawn): void {
  // Both come from the views, which escape all of the author's text.
  part("canvas").innerHTML = svg;
  part("views").innerHTML = views;
  part("picture").hidden = !svg;
  part("stats").textContent = summary;
  button("download-svg").disabled = button("download-png").disabled = !svg;
  fileName = slugOf(title || "lsystem");
  showProblems(warnings.slice(0, MOST_PROBLEMS), "warning");
}

function showProblems(problems: readonly Warning[], className: "error" | "warning"): void {
  markProblems(editor, problems, className);
  const lines = problems.map(({ line, column, message }) => {
    const textContent = `${className === "error" ? "Error" : "Warning"} at line ${line}, column ${column}: ${message}`;
    return Object.assign(document.createElement("p"), { className, textContent });
  });
  part("problems").replaceChildren(...lines);
}

function load(insert: string): void {
  viewport.fit();
  if (insert === text()) redraw(insert);
  else editor.dispatch({ changes: { from: 0, to: editor.state.doc.length, insert } });
}

function followAddress(fallback: string): void {
  const { text: linked, fault } = readAddress();
  part("notice").textContent = fault ?? "";
  isAddressKept = fault !== undefined;
  load(linked ?? fallback);
  isAddressKept = false;
}

/** Runs an action on a click, and says how it went. */
function onClick(id: string, action: () => Promise<void> | void, success: string, failure: string): void {
  const run = async (): Promise<void> => action();
  button(id).addEventListener("click", () => {
    void run()
      .then(
        () => success,
        () => failure,
      )
      .then((note) => (part("done").textContent = note));
  });
}

async function download(extension: string, make: typeof svgFile | typeof pngFile): Promise<void> {
  const svg = part("canvas").querySelector("svg");
  if (svg) save(await make(svg, part("stage")), `${fileName}.${extension}`);
}

for (const { input, setting } of controls) {
  input.addEventListener("input", () => {
    if (input.value.trim()) editor.dispatch({ changes: settingEdit(text(), setting, input.value.trim()) });
  });
}
picker.addEventListener("change", () => {
  const link = decodeLink(picker.value);
  if ("text" in link) load(link.text);
});
button("zoom-in").addEventListener("click", () => viewport.zoomIn());
button("zoom-out").addEventListener("click", () => viewport.zoomOut());
button("fit").addEventListener("click", () => viewport.fit());
onClick(
  "copy-link",
  () => navigator.clipboard.writeText(location.href),
  "Link copied.",
  "The browser refused. Copy the address bar instead.",
);
onClick(
  "copy-markdown",
  () => navigator.clipboard.writeText(asMarkdown(text())),
  "Block copied.",
  "The browser refused. Select the text and copy it.",
);
onClick(
  "download-svg",
  () => download("svg", svgFile),
  "SVG saved.",
  "The SVG could not be saved. Use fewer iterations.",
);
onClick(
  "download-png",
  () => download("png", pngFile),
  "PNG saved.",
  "The PNG could not be made. Download the SVG instead.",
);
addEventListener("hashchange", () => followAddress(text()));
followAddress(FIRST_TEXT);
