import type { Warning } from "../grammar/error.js";
import type { Settings } from "../grammar/settings.js";

export type Controlled = Pick<Settings, "iterations" | "angle" | "seed">;

export interface Drawn {
  readonly kind: "drawn";
  /** Empty if there is no drawing. */
  readonly svg: string;
  /** The block's other views. */
  readonly views: string;
  readonly summary: string;
  readonly title: string;
  readonly warnings: readonly Warning[];
}

export type Outcome = Drawn | { readonly kind: "failed"; readonly error: Warning };

/** What the worker sends for one text. An outcome comes last. */
export type Message =
  | Outcome
  | { readonly kind: "parsed"; readonly settings: Controlled }
  | { readonly kind: "progress"; readonly share: number };
