import { isLSystemFence, type Markdown, type Token } from "./markdown.js";
import { fenceOf, unshield, type Fence } from "./shield.js";

/** `isPlaced` is false if the fence's line counts within a text that is not a whole file. */
export type FenceRenderer = (fence: Fence, env: unknown, isPlaced: boolean) => string;

const TOKEN_TYPE = "lsystem";

/**
 * Gives our fences a token type of their own. Other plugins can then wrap or replace the `fence` rule,
 * before or after this one, and never see them. A second call changes only the renderer.
 */
export function addFenceRule(md: Markdown, render: FenceRenderer): void {
  const isInstalled = TOKEN_TYPE in md.renderer.rules;
  md.renderer.rules[TOKEN_TYPE] = (tokens: Marked[], index: number, _options: unknown, env: unknown): string =>
    `${render(tokens[index].lsystem.fence, env, tokens[index].lsystem.isPlaced)}\n`;
  if (isInstalled) return;

  const sources = new WeakMap<object, ReturnType<typeof unshield>>();
  md.core.ruler.before("block", "lsystem_unshield", (state) => {
    if (!/l-?system|\ufdd0|\ufdd1/i.test(state.src)) return;
    const source = unshield(state.src);
    sources.set(state, source);
    state.src = source.lines.join("\n");
  });
  md.core.ruler.after("block", "lsystem", (state) => {
    const source = sources.get(state);
    if (!source) return;
    for (const token of state.tokens.filter(isLSystemFence)) {
      const start = token.map?.[0] ?? 0;
      const line = source.fileLines.get(start);
      const lsystem = { fence: fenceOf(token, source.lines, line ?? start + 1), isPlaced: line !== undefined };
      Object.assign(token, { type: TOKEN_TYPE, lsystem });
    }
  });
}

interface Marked extends Token {
  readonly lsystem: { readonly fence: Fence; readonly isPlaced: boolean };
}
