import { autocompletion, type CompletionContext, type CompletionResult } from "@codemirror/autocomplete";
import { defaultKeymap, history, historyKeymap } from "@codemirror/commands";
import { setDiagnostics, type Diagnostic } from "@codemirror/lint";
import { Decoration, EditorView, keymap, lineNumbers } from "@codemirror/view";
import type { Warning } from "../grammar/error.js";
import { PRESET_NAMES } from "../grammar/presets.js";
import { SETTING_NAMES, settingNamed, SETTINGS, VIEW_NAMES, type SettingName } from "../grammar/settings.js";
import { tokensOf } from "../grammar/tokens.js";
import { offsetOf } from "./text-edits.js";

const CHOICES: Partial<Record<SettingName, readonly string[]>> = {
  preset: PRESET_NAMES,
  show: VIEW_NAMES,
  heading: ["up", "down", "left", "right"],
  plus: ["left", "right"],
  mode: ["parallel", "sequential"],
};

const highlighting = EditorView.decorations.compute(["doc"], ({ doc }) =>
  Decoration.set(
    tokensOf(doc.toString()).map(({ name, from, to }) => Decoration.mark({ class: `token ${name}` }).range(from, to)),
  ),
);

function complete({ state, pos, explicit }: CompletionContext): CompletionResult | null {
  const before = state.sliceDoc(state.doc.lineAt(pos).from, pos);
  // One letter is more likely the start of a rule.
  const key = (explicit ? /^ *([a-z-]*)$/ : /^ *([a-z-]{2,})$/).exec(before)?.[1];
  if (key !== undefined) {
    const options = SETTING_NAMES.map((name) => ({ label: name, apply: `${name}: `, detail: SETTINGS[name].help }));
    return { from: pos - key.length, options };
  }
  const [, typedKey = "", value = ""] = /^ *([a-z-]+) *[:=](?:.*,)? *([^,]*)$/i.exec(before) ?? [];
  const name = settingNamed(typedKey);
  const choices = name && CHOICES[name];
  return choices ? { from: pos - value.length, options: choices.map((label) => ({ label })) } : null;
}

export function createEditor(parent: HTMLElement, onChange: (text: string) => void): EditorView {
  return new EditorView({
    parent,
    extensions: [
      lineNumbers(),
      history(),
      keymap.of([...defaultKeymap, ...historyKeymap]),
      autocompletion({ override: [complete], icons: false }),
      highlighting,
      EditorView.lineWrapping,
      EditorView.contentAttributes.of({ "aria-label": "The grammar" }),
      EditorView.updateListener.of(({ docChanged, state }) => {
        if (docChanged) onChange(state.doc.toString());
      }),
    ],
  });
}

/** Underlines each problem from its column to the next space. */
export function markProblems(editor: EditorView, problems: readonly Warning[], severity: "error" | "warning"): void {
  const text = editor.state.doc.toString();
  const diagnostics = problems.map((problem): Diagnostic => {
    const from = offsetOf(text, problem);
    return { from, to: from + text.slice(from).search(/\s|$/), severity, message: problem.message };
  });
  editor.dispatch(setDiagnostics(editor.state, diagnostics));
}
