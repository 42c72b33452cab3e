// The little that we use of markdown-it, typed here so that versions 14 and 15 both fit and neither need be installed.

export interface Token {
  type: string;
  info: string;
  content: string;
  map: number[] | null;
}

interface CoreState {
  src: string;
  tokens: Token[];
}

// Method syntax throughout: it lets markdown-it's richer parameter types stand for these.
export interface Markdown {
  core: {
    ruler: {
      before(existing: string, name: string, rule: (state: CoreState) => void): void;
      after(existing: string, name: string, rule: (state: CoreState) => void): void;
    };
  };
  block: { parse(source: string, md: unknown, env: object, tokens: unknown[]): void };
  renderer: { rules: Record<string, unknown> };
}

export function isLSystemFence({ type, info }: Token): boolean {
  return type === "fence" && /^\s*l-?system(?![\w-])/i.test(info);
}
