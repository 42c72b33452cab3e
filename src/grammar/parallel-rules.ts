import type { Alphabet } from "./alphabet.js";
import { NAME } from "./constants.js";
import { warningAt, type Warning } from "./error.js";
import { compileExpression, type Scope } from "./expression.js";
import { unquote } from "./pasted.js";
import { splitRule, type RuleText } from "./rule.js";
import { Scanner, type Token } from "./scanner.js";
import type { Settings } from "./settings.js";
import type { Span } from "./span.js";
import type { Production, Successor } from "./system.js";
import { numberThat } from "./values.js";
import { quote } from "./wording.js";

export interface RuleContext {
  readonly settings: Settings;
  readonly constants: Scope["constants"];
  readonly alphabet: Alphabet;
  readonly warnings: Warning[];
}

export interface Grammar {
  readonly axiom: Successor;
  readonly productions: Production[];
}

export const EMPTY_WORD = /^[εϵ]$/;
const PARAMETER = new RegExp(`^${NAME.source}$`, "u");

export function readWeight(weight: Span | undefined, { constants }: RuleContext): number {
  const read = numberThat((n) => n >= 0 && n < 1e100, "a number, 0 or more, after the colon");
  return weight ? read(weight, { key: "weight", constants }) : 1;
}

function checkBrackets(tokens: readonly Token[]): void {
  const open: Span[] = [];
  for (const { name } of tokens) {
    if (name.text === "[") open.push(name);
    else if (name.text === "]" && !open.pop())
      throw name.error('This bracket "]" closes nothing. Remove it, or add a "[".');
  }
  if (open.length) throw open[0].error('This bracket "[" is never closed. Add a "]".');
}

class RuleReader {
  private readonly scanner = new Scanner();
  /** Braces with no partner in their own word. They may have one in another. */
  private readonly unpaired: Span[] = [];

  constructor(
    rules: readonly RuleText[],
    private readonly context: RuleContext,
  ) {
    const { draw = [], move = [], back = [], ignore = [] } = context.settings;
    for (const name of [...draw, ...move, ...back]) this.scanner.declare(name);
    for (const { predecessor } of rules) this.scanner.declare(unquote(predecessor).split(/(?=\()/g)[0]);
    for (const { left, predecessor, right } of rules) {
      for (const { name, parameters } of [left, predecessor, right].flatMap((part) => this.scan(part))) {
        if (parameters.length === 3) this.scanner.takesThree.add(name.text);
      }
    }
    for (const { name } of ignore.flatMap((part) => this.scanner.scan(part))) context.alphabet.ignored.add(name.text);
  }

  word(span: Span, parameters?: Scope["parameters"], weight = 1): Successor {
    const tokens = EMPTY_WORD.test(unquote(span).text) ? [] : this.scan(span);
    checkBrackets(tokens);
    this.noteBraces(tokens);
    const scope = { constants: this.context.constants, parameters };
    const expressions = tokens.flatMap((token) => token.parameters.map((part) => compileExpression(part, scope)));
    return {
      codes: Uint16Array.from(this.codes(tokens)),
      parameters: expressions.map(({ evaluate }) => evaluate),
      cost: expressions.reduce((sum, { cost }) => sum + Math.max(1, cost), Math.max(1, tokens.length)),
      weight,
      place: span,
    };
  }

  production(rule: RuleText): Production {
    const [left, middle, right] = [rule.left, rule.predecessor, rule.right].map((part) => this.scan(part));
    if (middle.length !== 1 || middle[0].marking || "[]".includes(middle[0].name.text)) {
      throw rule.predecessor.error(
        `A rule rewrites one symbol, and not a bracket, so ${quote(rule.predecessor.text)} cannot be its predecessor. Write neighbours as context, like "a < b > c -> d".`,
      );
    }
    const bracket = left.find(({ name }) => "[]".includes(name.text));
    if (bracket) throw bracket.name.error("A left context runs towards the root and holds no brackets. Remove it.");
    checkBrackets(right);
    const parameters = new Map<string, number>();
    for (const name of [...left, ...middle, ...right].flatMap((token) => token.parameters)) {
      if (!PARAMETER.test(name.text))
        throw name.error(
          'Before the arrow a parameter is a name. Test its value in a condition, like "A(x) : x = 1 -> B".',
        );
      if (parameters.has(name.text)) throw name.error(`The parameter ${quote(name.text)} is named twice. Rename one.`);
      parameters.set(name.text, parameters.size);
    }
    return {
      predecessor: this.codes(middle)[0],
      left: this.codes(left),
      right: this.codes(right),
      condition: rule.condition && compileExpression(rule.condition, { constants: this.context.constants, parameters }),
      successors: [this.word(rule.successor, parameters, readWeight(rule.weight, this.context))],
      place: rule.span,
    };
  }

  checkBraces(): void {
    const [first] = this.unpaired;
    if (first && this.unpaired.every(({ text }) => text === first.text)) {
      throw first.error(`This "${first.text}" has no partner. Write a polygon like {F+F+F}, and a width like {2,10}.`);
    }
  }

  private noteBraces(tokens: readonly Token[]): void {
    const open: Span[] = [];
    for (const { name } of tokens) {
      if (name.text === "{") open.push(name);
      else if (name.text === "}" && !open.pop()) this.unpaired.push(name);
    }
    for (const brace of open) this.unpaired.push(brace);
  }

  private scan(span?: Span): Token[] {
    return span ? this.scanner.scan(unquote(span, this.context.settings.palette !== undefined)) : [];
  }

  private codes(tokens: readonly Token[]): number[] {
    return tokens.map(({ name, parameters, marking }) => this.context.alphabet.code(name, parameters.length, marking));
  }
}

export function readParallelRules(axiom: Span, lines: readonly Span[], context: RuleContext): Grammar {
  const rules = lines.map(splitRule);
  const reader = new RuleReader(rules, context);
  const start = reader.word(axiom);
  const groups = new Map<string, { production: Production; weight?: Span }>();
  for (const rule of rules) {
    const production = reader.production(rule);
    const { predecessor, left, right, condition } = production;
    const key = [predecessor, left, right, condition?.key].join("|");
    const group = groups.get(key);
    if (!group) groups.set(key, { production, weight: rule.weight });
    else if (group.weight && rule.weight) group.production.successors.push(production.successors[0]);
    else {
      throw rule.span.error(
        `There is already a rule for ${quote(rule.predecessor.text)}. Remove one, or give each a weight, like ": 0.5" at its end.`,
      );
    }
  }
  reader.checkBraces();
  for (const { production, weight } of groups.values()) {
    if (!weight || production.successors.length > 1) continue;
    const message =
      "Weights are relative, and no other rule has this predecessor, context and condition, so this one always applies. Add its alternative.";
    context.warnings.push(warningAt(weight, message));
  }
  return { axiom: start, productions: [...groups.values()].map(({ production }) => production) };
}
