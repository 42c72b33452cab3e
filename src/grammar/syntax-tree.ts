import jsep from "jsep";
import type { Span } from "./span.js";

/** The fields of jsep's nodes that we read, and `at`, the node's index in the text. */
export interface SyntaxNode {
  type: string;
  at?: number;
  name?: string;
  value?: unknown;
  operator?: string;
  left?: SyntaxNode;
  right?: SyntaxNode;
  argument?: SyntaxNode;
  callee?: SyntaxNode;
  arguments?: SyntaxNode[];
  /** On a right operand: the index of the operator before it. */
  operatorAt?: number;
}

interface Jsep {
  index: number;
  readonly char: string;
  parse(): SyntaxNode;
  gobbleSpaces(): void;
  gobbleToken(): SyntaxNode | false;
  gobbleBinaryOp(): string | false;
  throwError(message: string): never;
}

const DEEPEST = 200;

// jsep's own way to add operators changes it for everything else in the process, so we subclass.
class BookParser extends (jsep as unknown as { Jsep: new (text: string) => Jsep }).Jsep {
  private depth = 0;

  // A unary operator takes its operand from here, so ^ binds tighter than minus, and to the right.
  override gobbleToken(): SyntaxNode | false {
    if (++this.depth > DEEPEST) this.throwError(`it nests more than ${DEEPEST} deep`);
    const operatorAt = this.index - 1;
    this.gobbleSpaces();
    const at = this.index;
    let node = super.gobbleToken();
    this.gobbleSpaces();
    if (node) node.at ??= at;
    if (node && this.char === "^") {
      this.index++;
      const right = this.gobbleToken() || this.throwError("Expected expression after ^");
      node = { type: "BinaryExpression", operator: "^", left: node, right, at };
    }
    if (node) node.operatorAt = operatorAt;
    this.depth--;
    return node;
  }

  override gobbleBinaryOp(): string | false {
    const operator = super.gobbleBinaryOp();
    if (operator) return operator === "&" ? "&&" : operator;
    if (this.char !== "=") return false;
    this.index++;
    return "==";
  }
}

export function syntaxTree(span: Span): SyntaxNode {
  try {
    return new BookParser(span.text).parse();
  } catch (error) {
    const { index, description } = error as { index?: number; description?: string };
    if (description === undefined && !(error instanceof RangeError)) throw error;
    const cause = (description ?? "it nests too deep").slice(0, 80);
    throw span.error(`Cannot read this expression: ${cause}. Write it like (x + 1) * 2.`, index);
  }
}
