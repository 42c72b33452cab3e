import { LSystemError } from "../grammar/error.js";
import { addFenceRule } from "./fence-rule.js";
import type { Markdown } from "./markdown.js";
import { checkOptionNames, errorMarkup, Press, type BlockOptions } from "./press.js";
import { report, type Problem } from "./report.js";

export type { Problem };

export interface FenceOptions extends BlockOptions {
  /** With this, a bad block is shown as its error and rendering goes on. Without it, `md.render` throws. */
  readonly onError?: (problem: Problem) => void;
  /** Replaces the default, which prints to the console. */
  readonly onWarning?: (problem: Problem) => void;
}

function printWarning(problem: Problem): void {
  console.warn(report(undefined, problem, "warning"));
}

/** The markdown-it plugin: `md.use(lsystemFence, options)`. */
export default function lsystemFence(md: Markdown, options: FenceOptions = {}): void {
  checkOptionNames(options, ["limits", "playground", "onError", "onWarning"]);
  const { onError, onWarning = printWarning } = options;
  const press = new Press(options);
  addFenceRule(md, (fence) => {
    const result = press.print(fence);
    if ("html" in result) {
      for (const warning of result.warnings) onWarning(warning);
      return result.html;
    }
    if (!onError) throw new LSystemError(result.error.message, result.error);
    onError(result.error);
    return errorMarkup(report(undefined, result.error, "error"));
  });
}
