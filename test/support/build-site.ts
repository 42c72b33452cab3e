import { execFileSync } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Builds the real site once at the root and once under a prefix, for all the tests that read it. */
export default function ({ provide }) {
  const folder = mkdtempSync(join(tmpdir(), "lsystem-site-"));
  const sites = ["/", "/course/plants/"].map((prefix, i) => {
    const output = join(folder, String(i));
    const args = ["node_modules/@11ty/eleventy/cmd.cjs", "--quiet", `--output=${output}`, `--pathprefix=${prefix}`];
    execFileSync(process.execPath, args, { env: { ...process.env, SITE_URL: "https://example.org" }, stdio: "pipe" });
    return { prefix, folder: output };
  });
  provide("sites", sites);
  return () => rmSync(folder, { recursive: true, force: true });
}
