// Reports that a valid block causes: each is one rule's, at one place.
import type { Linter, Scope, SourceCode } from "eslint";
import type { Function as FunctionNode, Node } from "estree";
import { type BlockFunction, parentOf } from "./blocks.js";
import { type Contents, rangeOf, type Step } from "./steps.js";

export interface Excuse {
  /** Without a plugin's prefix, so that typescript-eslint's copies of a rule are covered. */
  rules: readonly string[];
  /** The first and last offsets at which the report may start. */
  from: number;
  to: number;
}

const LABEL = ["no-labels", "no-unused-labels", "no-label-var", "no-restricted-syntax"];
const OPERAND = ["no-unused-expressions", "no-new", "no-floating-promises"];
const LOOP = ["no-unreachable-loop", "no-restricted-syntax", "no-await-in-loop", "await-thenable"];
const HEAD = ["prefer-const", "no-shadow", "no-redeclare", "id-length", "naming-convention"];
const BODY = ["no-empty", "curly", "nonblock-statement-body-position"];
const FUNCTION = ["consistent-return", "require-await", "require-yield", "arrow-body-style"];
const CLOSURE = ["consistent-function-scoping"];
const THIS = ["no-invalid-this", "no-this-outside-of-class"];

export function at(node: Node, rules: readonly string[]): Excuse {
  return { rules, from: rangeOf(node)[0], to: rangeOf(node)[0] };
}

function atHead(node: FunctionNode, rules: readonly string[]): Excuse {
  return { rules, from: rangeOf(node)[0], to: rangeOf(node.body)[0] };
}

export function excusesFor(block: BlockFunction, { steps, returns }: Contents): Excuse[] {
  const ofStep = ({ statement, loop }: Step): Excuse[] =>
    loop
      ? [
          at(statement, LABEL),
          at(loop, LOOP),
          at(loop.body, BODY),
          { rules: HEAD, from: rangeOf(loop.left)[0], to: rangeOf(loop.left)[1] },
        ]
      : [at(statement, LABEL), at(statement.body, OPERAND)];

  return [
    atHead(block, FUNCTION),
    ...steps.flatMap(ofStep),
    // Braces end the reach of a bind, as they do that of a `const`.
    ...steps
      .filter(({ kind }) => kind === "bind")
      .map(({ statement }) => at(parentOf(statement) ?? statement, ["no-lone-blocks"])),
    // Without its `return;`, a bind before it would become the block's result.
    ...(block.generator ? [] : returns.map((node) => at(node, ["no-useless-return"]))),
  ];
}

/** A function that reads a bound name cannot move out of its block. */
export function excusesForRead({ from }: Scope.Reference, blocks: BlockFunction[]): Excuse[] {
  const excuses: Excuse[] = [];
  for (let scope: Scope.Scope | null = from; scope; scope = scope.upper) {
    const [start] = rangeOf(scope.block);
    if (!blocks.some(({ body }) => rangeOf(body)[0] < start && start < rangeOf(body)[1])) break;
    // Only a function has a scope of this type.
    if (scope.type === "function") excuses.push(atHead(scope.block as FunctionNode, CLOSURE));
  }
  return excuses;
}

/** `mdo(M, this, function* …)` gives the block a `this`. */
export function excusesForThis(node: Node, blocks: BlockFunction[]): Excuse[] {
  let owner = parentOf(node);
  while (owner && !/^(Function|ClassBody)/.test(owner.type)) owner = parentOf(owner);
  const block = blocks.find((block) => block === owner);
  const call = block && parentOf(block);
  return call?.type === "CallExpression" && call.arguments.length === 3 ? [at(node, THIS)] : [];
}

export function isExcused(
  message: Linter.LintMessage,
  excuses: Excuse[],
  source: SourceCode,
): boolean {
  const rule = ruleNameOf(message);
  const candidates = excuses.filter(({ rules }) => rules.includes(rule));
  if (candidates.length === 0) return false;
  const offset = offsetOf(message, source);
  return candidates.some(({ from, to }) => from <= offset && offset <= to);
}

/** Without its plugin's prefix, which a config may choose freely. */
export function ruleNameOf({ ruleId }: Linter.LintMessage): string {
  return ruleId?.replace(/.*\//, "") ?? "";
}

export function offsetOf({ line, column }: Linter.LintMessage, source: SourceCode): number {
  return source.getIndexFromLoc({ line, column: column - 1 });
}
