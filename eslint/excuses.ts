// Reports that a valid block causes: each is one rule's, at one place.
import type { Linter, SourceCode } from "eslint";
import type { Node, Statement } from "estree";
import type { BlockFunction } from "./blocks.js";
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
const LOOP = ["no-unreachable-loop", "no-restricted-syntax", "no-await-in-loop"];
const HEAD = ["prefer-const", "no-shadow", "no-redeclare", "id-length", "naming-convention"];
const BODY = ["no-empty", "curly", "nonblock-statement-body-position"];
const FUNCTION = ["consistent-return", "require-await", "require-yield", "arrow-body-style"];

export function excusesFor(block: BlockFunction, { steps, returns, cases }: Contents): Excuse[] {
  const at = (node: Node, rules: readonly string[]): Excuse => ({
    rules,
    from: rangeOf(node)[0],
    to: rangeOf(node)[0],
  });
  const ends = (statement: Statement | undefined): boolean =>
    statement?.type === "BlockStatement"
      ? ends(statement.body.at(-1))
      : steps.some((step) => step.statement === statement && step.kind === "pure");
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
    { rules: FUNCTION, from: rangeOf(block)[0], to: rangeOf(block.body)[0] },
    ...steps.flatMap(ofStep),
    // Without its `return;`, a bind before it would become the block's result.
    ...(block.generator ? [] : returns.map((node) => at(node, ["no-useless-return"]))),
    ...cases.flatMap((clause) => {
      const previous = cases.filter((other) => rangeOf(other)[1] <= rangeOf(clause)[0]).at(-1);
      return ends(previous?.consequent.at(-1)) ? [at(clause, ["no-fallthrough"])] : [];
    }),
  ];
}

export function isExcused(
  { ruleId, line, column }: Linter.LintMessage,
  excuses: Excuse[],
  source: SourceCode,
): boolean {
  const rule = ruleId?.replace(/.*\//, "") ?? "";
  const candidates = excuses.filter(({ rules }) => rules.includes(rule));
  if (candidates.length === 0) return false;
  const offset = source.getIndexFromLoc({ line, column: column - 1 });
  return candidates.some(({ from, to }) => from <= offset && offset <= to);
}
