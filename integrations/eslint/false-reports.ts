// A valid block makes some rules report: `no-unused-labels` at each label, `no-unused-expressions` at
// each operand. This lists those rules and places, so that the same rules still report anywhere else.
import type { Linter, Scope, SourceCode } from "eslint";
import type { Function as FunctionNode, Node } from "estree";
import { type BlockFunction, parentOf } from "./blocks.js";
import { type Contents, rangeOf, type Step } from "./steps.js";

interface FalseReport {
  /** Without a plugin's prefix, so that typescript-eslint's copies of a rule are covered. */
  rules: readonly string[];
  /** The first and last offsets at which the report may start. */
  from: number;
  to: number;
}

// The rules that misread each part of a block. `HEAD` is the `const _` of a long bind's `for`.
const LABEL = ["no-labels", "no-unused-labels", "no-label-var", "no-restricted-syntax"];
const OPERAND = ["no-unused-expressions", "no-new", "no-floating-promises"];
const LOOP = ["no-unreachable-loop", "no-restricted-syntax", "no-await-in-loop", "await-thenable"];
const HEAD = ["prefer-const", "no-shadow", "no-redeclare", "id-length", "naming-convention"];
const BODY = ["no-empty", "curly", "nonblock-statement-body-position"];
const FUNCTION = ["consistent-return", "require-await", "require-yield", "arrow-body-style"];
const CLOSURE = ["consistent-function-scoping"];
const THIS = ["no-invalid-this", "no-this-outside-of-class"];

export function at(node: Node, rules: readonly string[]): FalseReport {
  return { rules, from: rangeOf(node)[0], to: rangeOf(node)[0] };
}

function atHead(node: FunctionNode, rules: readonly string[]): FalseReport {
  return { rules, from: rangeOf(node)[0], to: rangeOf(node.body)[0] };
}

export function falseReportsFor(block: BlockFunction, { steps, returns }: Contents): FalseReport[] {
  const ofStep = ({ statement, loop }: Step): FalseReport[] =>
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
    // Braces around a bind are not redundant: they limit its scope, as they do that of a `const`.
    ...steps
      .filter(({ kind }) => kind === "bind")
      .map(({ statement }) => at(parentOf(statement) ?? statement, ["no-lone-blocks"])),
    // Without its `return;`, a bind before it would become the block's result.
    ...(block.generator ? [] : returns.map((node) => at(node, ["no-useless-return"]))),
  ];
}

/** A rule may ask to move a function out of its block, not knowing that it reads a bound name. */
export function falseReportsForRead(
  { from }: Scope.Reference,
  blocks: BlockFunction[],
): FalseReport[] {
  const falseReports: FalseReport[] = [];
  for (let scope: Scope.Scope | null = from; scope; scope = scope.upper) {
    const [start] = rangeOf(scope.block);
    if (!blocks.some(({ body }) => rangeOf(body)[0] < start && start < rangeOf(body)[1])) break;
    // The cast is safe: only a function has a scope of this type.
    if (scope.type === "function") falseReports.push(atHead(scope.block as FunctionNode, CLOSURE));
  }
  return falseReports;
}

/** `mdo(M, this, function* …)` gives the block a `this`. */
export function falseReportsForThis(node: Node, blocks: BlockFunction[]): FalseReport[] {
  let owner = parentOf(node);
  while (owner && !/^(Function|ClassBody)/.test(owner.type)) owner = parentOf(owner);
  const block = blocks.find((block) => block === owner);
  const call = block && parentOf(block);
  return call?.type === "CallExpression" && call.arguments.length === 3 ? [at(node, THIS)] : [];
}

export function isFalseReport(
  message: Linter.LintMessage,
  falseReports: FalseReport[],
  source: SourceCode,
): boolean {
  const rule = ruleNameOf(message);
  const candidates = falseReports.filter(({ rules }) => rules.includes(rule));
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
