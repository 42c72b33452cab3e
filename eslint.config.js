import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

/** Data flows down this list, and imports point only back up it. */
const STAGES = ["grammar", "rewrite", "turtle", "svg", "views"];

const pureStages = STAGES.map((stage, index) => {
  const later = [...STAGES.slice(index + 1), "plugin", "cli", "site", "playground"];
  return {
    files: [`src/${stage}/**`],
    ignores: ["**/*.css"],
    rules: {
      "no-restricted-imports": ["error", { patterns: ["node:*", "@11ty/*", ...later.map((name) => `../${name}/*`)] }],
      "no-restricted-globals": ["error", "process", "Buffer", "window", "document"],
    },
  };
});

export default defineConfig(
  { ignores: ["dist", "_site"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    languageOptions: { globals: { ...globals.node, ...globals.browser } },
    rules: {
      eqeqeq: "error",
      "no-eval": "error",
      "no-new-func": "error",
      "no-restricted-properties": ["error", { object: "Math", property: "random" }],
    },
  },
  {
    files: ["src/**/*.ts"],
    extends: [typescript.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: { "@typescript-eslint/explicit-module-boundary-types": "error" },
  },
  pureStages,
);
