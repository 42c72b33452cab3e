import { tokensOf } from "../grammar/tokens.js";
import { escape } from "../svg/markup.js";
import type { View } from "./view.js";

function highlight(text: string): string {
  let [html, done] = ["", 0];
  for (const { name, from, to } of tokensOf(text)) {
    html += `${escape(text.slice(done, from))}<span class="token ${name}">${escape(text.slice(from, to))}</span>`;
    done = to;
  }
  return html + escape(text.slice(done));
}

export const grammar: View = ({ system }) => `<pre><code>${highlight(system.listing)}</code></pre>`;
