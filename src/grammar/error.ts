/** A place in a block's text. Both count from 1, and a column counts Unicode characters. */
export interface Place {
  readonly line: number;
  readonly column: number;
}

export interface Warning extends Place {
  readonly message: string;
}

/** A fault in the author's text. The message gives the cause and then the fix. */
export class LSystemError extends Error implements Place {
  override readonly name = "LSystemError";
  readonly line: number;
  readonly column: number;

  constructor(message: string, { line, column }: Place) {
    super(message);
    this.line = line;
    this.column = column;
  }
}

export const START: Place = { line: 1, column: 1 };

export function warningAt({ line, column }: Place, message: string): Warning {
  return { message, line, column };
}

/** Returns the error in place of the result when the author is at fault. Any other exception is a bug, and escapes. */
export function attempt<T>(work: () => T): T | LSystemError {
  try {
    return work();
  } catch (error) {
    if (error instanceof LSystemError) return error;
    throw error;
  }
}
