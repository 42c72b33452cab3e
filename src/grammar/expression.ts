import { atan2, cos, sin } from "./degrees.js";
import { asTyped } from "./pasted.js";
import type { Span } from "./span.js";
import { syntaxTree, type SyntaxNode } from "./syntax-tree.js";
import { counted, quote, shorten } from "./wording.js";

/** Computes a number from the values of a rule's parameters. True is 1 and false is 0. */
export type Evaluate = (values: Float64Array) => number;

export interface Expression {
  readonly evaluate: Evaluate;
  /** What one evaluation adds to the rewriting work. */
  readonly cost: number;
  /** Equal for expressions that differ only in spacing and in the names of parameters. */
  readonly key: string;
  readonly isConstant: boolean;
}

export interface Scope {
  readonly constants: ReadonlyMap<string, number>;
  /** The position of each parameter among the values. */
  readonly parameters?: ReadonlyMap<string, number>;
}

type Operator = (a: Evaluate, b: Evaluate, fail: (cause: string) => never) => Evaluate;

const OPERATORS = new Map<string, Operator>([
  ["+", (a, b) => (v) => a(v) + b(v)],
  ["-", (a, b) => (v) => a(v) - b(v)],
  ["*", (a, b) => (v) => a(v) * b(v)],
  ["/", (a, b, fail) => (v) => a(v) / (b(v) || fail("This divides by zero."))],
  ["%", (a, b, fail) => (v) => a(v) % (b(v) || fail("This divides by zero."))],
  ["^", (a, b) => (v) => a(v) ** b(v)],
  ["<", (a, b) => (v) => +(a(v) < b(v))],
  ["<=", (a, b) => (v) => +(a(v) <= b(v))],
  [">", (a, b) => (v) => +(a(v) > b(v))],
  [">=", (a, b) => (v) => +(a(v) >= b(v))],
  ["==", (a, b) => (v) => +(a(v) === b(v))],
  ["!=", (a, b) => (v) => +(a(v) !== b(v))],
  ["&&", (a, b) => (v) => +(a(v) !== 0 && b(v) !== 0)],
  ["||", (a, b) => (v) => +(a(v) !== 0 || b(v) !== 0)],
]);

const UNARY_OPERATORS = new Map<string, (a: Evaluate) => Evaluate>([
  ["+", (a) => a],
  ["-", (a) => (v) => -a(v)],
  ["!", (a) => (v) => +(a(v) === 0)],
]);

/** Each with its number of arguments; `min` and `max` take two or more. */
const FUNCTIONS = new Map<string, [apply: (a: number, b: number) => number, arity: 1 | 2 | "many"]>([
  ["sin", [sin, 1]],
  ["cos", [cos, 1]],
  ["tan", [(degrees) => sin(degrees) / cos(degrees), 1]],
  ["atan2", [atan2, 2]],
  ["sqrt", [Math.sqrt, 1]],
  ["abs", [Math.abs, 1]],
  ["floor", [Math.floor, 1]],
  ["ceil", [Math.ceil, 1]],
  ["round", [Math.round, 1]],
  ["min", [Math.min, "many"]],
  ["max", [Math.max, "many"]],
  ["exp", [Math.exp, 1]],
  ["log", [Math.log, 1]],
]);

const SIGNS: Readonly<Record<string, string>> = { "≤": "<=", "≥": ">=", "≠": "!=", "×": "*", "·": "*" };
const TALLEST_TREE = 500;
const SLOW_OPERATION_COST = 3;
const NO_VALUES = new Float64Array(0);

function constant(value: number): Expression {
  return { evaluate: () => value, cost: 0, key: String(value), isConstant: true };
}

class Compiler {
  constructor(
    private readonly span: Span,
    private readonly scope: Scope,
  ) {}

  compile(node: SyntaxNode, height = 0): Expression {
    if (height > TALLEST_TREE) throw this.span.error("This expression is too long. Move parts of it into #define.");
    const inner = (child: SyntaxNode): Expression => this.compile(child, height + 1);
    const { type, operator = "", left, right, argument, callee, at } = node;
    if (typeof node.value === "number") return this.combine("", [], this.finite(constant(node.value).evaluate, at));
    if (type === "Identifier") return this.name(node.name ?? "", at);
    if (callee?.name) return this.call(callee.name, (node.arguments ?? []).map(inner), at);
    const unary = UNARY_OPERATORS.get(operator);
    if (argument && unary) {
      const operand = inner(argument);
      return this.combine(operator, [operand], unary(operand.evaluate));
    }
    if (left && right) {
      let first = right;
      while (first.operatorAt === undefined && first.left) first = first.left;
      return this.binary(operator, inner(left), inner(right), first.operatorAt);
    }
    throw this.span.error("Expected one number or formula here, such as 2 or x * 0.5.", at);
  }

  private name(name: string, at?: number): Expression {
    const { parameters, constants } = this.scope;
    const index = parameters?.get(name);
    if (index !== undefined) return { evaluate: (v) => v[index], cost: 0, key: `$${index}`, isConstant: false };
    const value = constants.get(name);
    if (value !== undefined) return constant(value);
    const known = parameters?.size
      ? `Use a parameter (${shorten([...parameters.keys()].join(", "), 60)}), or`
      : "Use a number, or";
    throw this.span.error(`Unknown name ${quote(name)}. ${known} add "#define ${shorten(name, 40)} 1".`, at);
  }

  private binary(sign: string, a: Expression, b: Expression, at?: number): Expression {
    const operator = OPERATORS.get(sign);
    if (!operator) {
      throw this.span.error(`Unknown operator "${sign}". Choose from: ${[...OPERATORS.keys()].join(" ")}`, at);
    }
    const evaluate = operator(a.evaluate, b.evaluate, (cause) => this.fail(cause, at));
    const checked = "+-*/^".includes(sign) ? this.finite(evaluate, at) : evaluate;
    return this.combine(sign, [a, b], checked, "^%".includes(sign) ? SLOW_OPERATION_COST : 1);
  }

  private call(name: string, operands: Expression[], at?: number): Expression {
    const found = FUNCTIONS.get(name);
    if (!found) {
      throw this.span.error(`Unknown function ${quote(name)}. Choose from: ${[...FUNCTIONS.keys()].join(", ")}.`, at);
    }
    const [apply, arity] = found;
    if (arity === "many" ? operands.length < 2 : operands.length !== arity) {
      const wanted = arity === "many" ? "2 or more arguments" : counted(arity, "argument");
      throw this.span.error(`This call has ${counted(operands.length, "argument")}. Give ${name} ${wanted}.`, at);
    }
    const [first, ...rest] = operands.map(({ evaluate }) => evaluate);
    const evaluate: Evaluate =
      arity === 1 ? (v) => apply(first(v), 0) : (v) => rest.reduce((sofar, next) => apply(sofar, next(v)), first(v));
    return this.combine(name, operands, this.finite(evaluate, at), SLOW_OPERATION_COST * operands.length);
  }

  private combine(sign: string, operands: Expression[], evaluate: Evaluate, ownCost = 1): Expression {
    if (operands.every(({ isConstant }) => isConstant)) return constant(evaluate(NO_VALUES));
    const cost = operands.reduce((sum, operand) => sum + operand.cost, ownCost);
    return { evaluate, cost, key: `${sign}(${operands.map(({ key }) => key).join()})`, isConstant: false };
  }

  private finite(evaluate: Evaluate, at?: number): Evaluate {
    return (values) => {
      const value = evaluate(values);
      return value - value === 0 ? value : this.fail(`This gives ${value}, not a finite number.`, at);
    };
  }

  private fail(cause: string, at?: number): never {
    throw this.span.error(`${cause} Change the numbers, or guard the rule with a condition.`, at);
  }
}

export function compileExpression(typed: Span, scope: Scope): Expression {
  const span = asTyped(typed).replace(/[≤≥≠×·]/g, (sign) => SIGNS[sign]);
  return new Compiler(span, scope).compile(syntaxTree(span));
}

export function evaluateConstant(span: Span, constants: Scope["constants"]): number {
  return compileExpression(span, { constants }).evaluate(NO_VALUES);
}
