// Reports a value of the block's own monad that nothing binds, so that its failure is lost or its
// action never runs:
//
//   save(name);              dropped-value
//   return Result.err(e);    returned-monad
//
// It reads only typed blocks, since labelled ones have been rewritten as their twins.
import type TS from "typescript";
import type { Twin } from "../language.js";
import { GENERATED } from "../rewrite/draft.js";
import { type BlockFunction, findCalls, isBlockFunction } from "../syntax/calls.js";
import { type Compiler, rangeOf } from "../syntax/compiler.js";
import { statementsIn } from "../syntax/shapes.js";
import { createMonadTest } from "./monad-test.js";
import { errorAt, reportOf } from "./reports.js";
import { findUnrunActions } from "./unrun-actions.js";

export function findLostValues(
  ts: Compiler,
  checker: TS.TypeChecker,
  file: TS.SourceFile,
  twin: Twin | undefined,
): TS.Diagnostic[] {
  const errors: TS.Diagnostic[] = [];
  const reported = new Set<TS.Node>();
  const report = (code: "dropped-value" | "returned-monad", node: TS.Expression): void => {
    // `await m;` has been reported at its operand.
    if (ts.isAwaitExpression(node) && reported.has(node.expression)) return;
    reported.add(node);
    const range = rangeOf(ts, file.text, node);
    const written = twin ? twin.sourceText(range) : file.text.slice(range.start, range.end);
    const [start = ""] = /^.{0,60}/u.exec(written) ?? [];
    errors.push(errorAt(ts, file, range, reportOf(code, start === written ? start : `${start}…`)));
  };
  // True of a value that the twin returns but the user did not write, such as that of a last bind.
  const isGenerated = (node: TS.Node): boolean =>
    twin !== undefined && !twin.pieceAt(rangeOf(ts, file.text, node).start);

  for (const action of findUnrunActions(ts, checker, file)) {
    if (!isGenerated(action)) report("dropped-value", action);
  }
  for (const { call, block } of findCalls(ts, file)) {
    const generator = generatorOf(ts, block);
    if (!generator) continue;
    const isMonadic = createMonadTest(ts, checker, call, block, generator);
    for (const statement of statementsIn(ts, generator.body)) {
      if (ts.isExpressionStatement(statement)) {
        for (const node of outcomesOf(ts, statement.expression, true)) {
          if (callsBinder(ts, node, generator) || isMonadic(node)) report("dropped-value", node);
        }
      } else if (ts.isReturnStatement(statement) && statement.expression && !generator.type) {
        for (const node of outcomesOf(ts, statement.expression, false)) {
          if (!isGenerated(node) && isMonadic(node)) report("returned-monad", node);
        }
      }
    }
  }
  return errors;
}

/** The block itself, unless the rewrite has put it inside an arrow to keep its `this`. */
function generatorOf(ts: Compiler, block: BlockFunction): BlockFunction | undefined {
  if (block.asteriskToken) return block;
  const name = block.parameters[0]?.name;
  const last = block.body.statements.at(-1);
  if (!name || !ts.isIdentifier(name) || !ts.idText(name).match(GENERATED)) return undefined;
  const call = last && ts.isReturnStatement(last) && last.expression;
  const inner = call && ts.isCallExpression(call) && ts.skipOuterExpressions(call.expression);
  return inner && isBlockFunction(ts, inner) ? inner : undefined;
}

/** `$(m)` or `$.guard(c)`, which does nothing without its `yield*`. */
function callsBinder(ts: Compiler, node: TS.Expression, { parameters }: BlockFunction): boolean {
  if (!ts.isCallExpression(node)) return false;
  const { expression: callee } = node;
  const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
  const name = parameters.at(-1)?.name;
  return (
    !!name &&
    ts.isIdentifier(name) &&
    ts.isIdentifier(root) &&
    root.escapedText === name.escapedText
  );
}

/** The parts of an expression that may be its value, but for those that are bound or stored. */
function outcomesOf(ts: Compiler, node: TS.Expression, isDropped: boolean): TS.Expression[] {
  const { SyntaxKind } = ts;
  const inAll = (...parts: TS.Expression[]) =>
    parts.flatMap((part) => outcomesOf(ts, part, isDropped));
  if (ts.isParenthesizedExpression(node)) return inAll(node.expression);
  if (ts.isConditionalExpression(node)) return inAll(node.whenTrue, node.whenFalse);
  if (node.kind === SyntaxKind.YieldExpression) return [];
  // These are no monad's values, and asking for their types would check them again.
  const bare = ts.skipOuterExpressions(node);
  if (ts.isArrayLiteralExpression(bare) || ts.isObjectLiteralExpression(node)) return [];
  if (!ts.isBinaryExpression(node)) return [node];
  switch (node.operatorToken.kind) {
    case SyntaxKind.CommaToken:
      return isDropped ? inAll(node.left, node.right) : inAll(node.right);
    case SyntaxKind.AmpersandAmpersandToken:
    case SyntaxKind.BarBarToken:
    case SyntaxKind.QuestionQuestionToken:
      return inAll(node.right);
    default:
      return [];
  }
}
