// Each label of a block becomes the statement of its typed twin, on the same line.
import type TS from "typescript";
import { type Bind, type Invalid, type Label, readLabels } from "../../../macro/labels/rules.js";
import { explanationOf } from "../check/reports.js";
import type { Compiler, Range } from "../syntax/compiler.js";
import { namesIn } from "../syntax/declarations.js";
import { testedIn } from "../syntax/expressions.js";
import { declarationOf, isPlaceholder, shapeOf } from "../syntax/shapes.js";
import type { Context } from "./context.js";
import { ANY } from "./draft.js";
import { FailingBinds } from "./failing-binds.js";
import { rename, Scopes } from "./names.js";
import type { BlockResult } from "./result.js";

interface Block {
  /** The name of its `$`. */
  binder: string;
  /** Its dictionary, as written. */
  monad: string;
  result: BlockResult;
}

/** Gives the kinds of label that it found, and the binds that may end control flow. */
export function rewriteSteps(
  cx: Context,
  body: TS.Block,
  { binder, monad, result }: Block,
): { kinds: Set<Label<TS.Node>["kind"]>; failing: FailingBinds } {
  const { ts, draft, at, text } = cx;
  const { labels } = readLabels<TS.Node>(body, (node) => shapeOf(ts, node));
  const scopes = new Scopes(cx, body);
  const failing = new FailingBinds(cx, body, labels, binder);

  /** With the comments before it, one of which may be a `@ts-expect-error`. */
  const copyOperand = ({ pos, end }: TS.Node): void => draft.copy({ start: pos, end });

  function rewriteGuard(statement: TS.LabeledStatement): void {
    const label = at(statement.label);
    // `guard: true` must not make the `else` unreachable code, and `(void 0, true)` does not.
    for (const literal of decidingLiterals(ts, operandOf(statement)).map(at)) {
      const value = text.slice(literal.start, literal.end);
      draft.replace(literal, () => draft.write(`(void 0, ${value})`, literal));
    }
    draft.replace(at(statement), () => {
      draft.write("if (", label);
      copyOperand(operandOf(statement));
      // `throw` narrows as `return` does, and adds nothing to what the block returns.
      draft.write(`) {} else throw yield* ${binder}.`, label);
      draft.write("guard", label, { explain: () => explanationOf("guard-needs-empty", monad) });
      draft.write("(false);", label);
    });
  }

  function rewriteBind(statement: TS.LabeledStatement, bind: Bind<TS.Node>): void {
    const { label } = statement;
    const { loop, isNamed, isTail, scope } = bind;
    const source = operandOf(statement);
    const pattern = loop?.hasPattern ? declarationOf(ts, loop.node)?.name : undefined;
    const inPattern = pattern ? namesIn(ts, pattern) : [];
    const placeholders = inPattern.filter((name) => isPlaceholder(ts, name));
    for (const name of placeholders) rename(cx, name, draft.fresh("_"), "stand-in");

    const targets = [...(isNamed ? [label] : []), ...(pattern ? [pattern] : [])];
    const names = [label, ...inPattern].filter((name) => !isPlaceholder(ts, name));
    const head = { start: at(label).start, end: (pattern ?? label).end };
    const opens = scopes.declare({ names, head, from: source.end, scope });
    // In `x: for (const x of m);` the second `x` is the first.
    const repeats =
      isNamed && !!pattern && ts.isIdentifier(pattern) && ts.idText(pattern) === ts.idText(label);

    if (loop) cx.bindLoops.add(loop.node);
    const isIgnored = targets.length === 0 && !isTail;
    const kept = isIgnored ? failing.add(statement, source, scope) : undefined;

    function writeYield(): void {
      const isComma = ts.isBinaryExpression(source) && isCommaToken(source.operatorToken);
      const range = at(source);
      draft.write(`yield* ${binder}(${isComma ? "(" : ""}`, range);
      if (loop) draft.copyVerbatim({ start: statement.statement.pos, end: at(loop.node).start });
      copyOperand(source);
      draft.write(isComma ? "))" : ")", range);
    }

    function declare(target: TS.Node, value: () => void): void {
      const isRead = repeats && target === pattern;
      if (!isRead) draft.write("const ", at(target));
      draft.copy(at(target));
      if (!isRead) draft.write(" = ", at(target));
      if (!isRead) value();
      draft.write("; ", at(target));
    }

    draft.replace(at(statement), () => {
      const [first, second] = targets;
      if (!first && isTail) return result.give(at(label), writeYield);
      if (first && !second && !opens && !isTail) declare(first, writeYield);
      else if (first) {
        const value = draft.fresh(ts.idText(label));
        draft.write(`const ${value} = `, at(label), { explain: ignoreImplicitAny });
        writeYield();
        draft.write(opens ? "; { " : "; ", at(label));
        for (const target of targets) declare(target, () => draft.write(value, at(source)));
        if (isTail) result.give(at(label), () => writeTail(value));
      } else {
        if (kept) draft.write(`const ${kept} = `, at(label), { explain: ignoreImplicitAny });
        writeYield();
        draft.write("; ", at(label));
      }
      if (loop?.body) copyOperand(loop.body);
    });

    /** The result is the user's name if there is one, which then counts as used. */
    function writeTail(value: string): void {
      draft.write(isNamed ? (cx.aliases.get(label) ?? ts.idText(label)) : value);
    }

    if (loop?.jump) {
      const jump = at(loop.jump);
      cx.hasMisusedLabel = true;
      draft.replace(jump, () => draft.write("{}", jump));
    }
  }

  /** The macro reports the label. This lets the name stand, so that its uses are not errors too. */
  function rewriteInvalid(statement: TS.LabeledStatement, invalid: Invalid<TS.Node>): void {
    const { label } = statement;
    const { isNamed, scope } = invalid;
    const head: Range = { start: at(label).start, end: statement.statement.pos };
    const opens = scopes.declare({ names: isNamed ? [label] : [], head, from: head.end, scope });
    cx.hasMisusedLabel = true;
    draft.replace(head, () => {
      draft.write(opens ? "; {" : ";", at(label));
      if (isNamed) draft.write(`const ${cx.aliases.get(label) ?? ts.idText(label)} = ${ANY};`);
    });
  }

  const isCommaToken = ({ kind }: TS.Node): boolean => kind === ts.SyntaxKind.CommaToken;

  for (const [node, label] of labels) {
    // The cast is safe: the rules give a meaning only to labelled statements.
    const statement = node as TS.LabeledStatement;
    if (label.kind === "bind") rewriteBind(statement, label);
    else if (label.kind === "invalid") rewriteInvalid(statement, label);
    else if (label.kind === "guard") rewriteGuard(statement);
    else if (label.kind === "pure") {
      const write = () => copyOperand(operandOf(statement));
      draft.replace(at(statement), () => result.give(at(statement.label), write));
    }
  }
  return { kinds: new Set([...labels.values()].map(({ kind }) => kind)), failing };
}

function operandOf({ statement }: TS.LabeledStatement): TS.Expression {
  // The cast is safe: the label of a valid step is on an expression statement or a `for…of`.
  return (statement as TS.ExpressionStatement | TS.ForOfStatement).expression;
}

/** Each `true` or `false` that control flow analysis would follow in `test`. */
function decidingLiterals(ts: Compiler, test: TS.Expression): TS.Node[] {
  const { TrueKeyword, FalseKeyword } = ts.SyntaxKind;
  return testedIn(ts, test).filter(({ kind }) => kind === TrueKeyword || kind === FalseKeyword);
}

const REFERS_TO_ITSELF = 7022;

/** In a circular inference the user's own name has this error too, so the temporary's is dropped. */
function ignoreImplicitAny({ code }: { code: number }): "ignore" | undefined {
  return code === REFERS_TO_ITSELF ? "ignore" : undefined;
}
