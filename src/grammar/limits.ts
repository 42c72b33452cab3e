export interface Limits {
  /** Bytes of block text, in UTF-8. */
  readonly text: number;
  readonly iterations: number;
  /** Symbols of rewriting work. */
  readonly symbols: number;
  readonly segments: number;
}

const DEFAULT_LIMITS: Limits = { text: 100_000, iterations: 10_000, symbols: 50_000_000, segments: 5_000_000 };

export function resolveLimits(changes: Partial<Limits> = {}): Limits {
  const given = Object.entries<unknown>(changes).filter(([, value]) => value !== undefined);
  for (const [name, value] of given) {
    if (!Object.hasOwn(DEFAULT_LIMITS, name)) {
      throw new TypeError(`There is no limit "${name}". Choose from: ${Object.keys(DEFAULT_LIMITS).join(", ")}.`);
    }
    if (typeof value !== "number" || !(value >= 0)) throw new TypeError(`limits.${name} must be a number, 0 or more.`);
  }
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(given) };
}
