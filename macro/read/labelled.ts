// Reads a labelled block into the IR. `labels/rules.ts` decides what each label means, and this
// file builds the step for it:
//
//   x: xs;                              bind x ← xs
//   _: for (const [a, b] of pairs);     bind _item ← pairs; const [a, b] = _item;
//   guard: test;                        guard test
//   pure: value;                        pure value
//
// The second form, with a `for…of`, is called a long bind.
import type {
  BlockStatement,
  Expression,
  ExpressionStatement,
  ForOfStatement,
  LabeledStatement,
  Node,
  Statement,
  VariableDeclaration,
} from "@babel/types";
import type { Context } from "../context.js";
import { mark, statementOf } from "../ir.js";
import { shapeOf } from "../labels/estree.js";
import { type Bind, type Label, type Labels, PLACEHOLDER, readLabels } from "../labels/rules.js";
import { isGenerated } from "../syntax/nodes.js";
import { listOf, rewriteLists } from "../syntax/statements.js";
import { checkDirectives, checkUnlabelled } from "./lost-labels.js";
import type { Monad } from "./monad.js";

type Pattern = Parameters<Context["js"]["declare"]>[1] & Node;

export function labelsOf(body: Node): Labels<Node> {
  return readLabels(body, (node) => {
    const shape = shapeOf(node);
    shape.generated = isGenerated(node);
    return shape;
  });
}

/** Reads `() => { x: xs; guard: test; pure: value; }`. */
export function readLabelled(cx: Context, block: BlockStatement, monad: Monad): Statement[] {
  const { t, js } = cx;
  const { labels, last } = labelsOf(block);
  checkDirectives(cx, block.directives);

  function readList(statements: Statement[]): Statement[] {
    return statements.flatMap((statement) => {
      const label = labels.get(statement);
      if (label && statement.type === "LabeledStatement") {
        return js.commented(statement, readLabel(statement, label));
      }
      checkUnlabelled(cx, statement, last.has(statement));
      return [rewriteLists(cx, statement, readList)];
    });
  }

  function readLabel(statement: LabeledStatement, label: Label<Node>): Statement[] {
    if (label.kind === "invalid") return cx.fail(label.code, statement, statement.label.name);
    if (label.kind === "target") return [rewriteLists(cx, statement, readList)];
    if (label.kind === "bind" && label.loop) return readLongBind(statement, label);

    // The cast is safe: every other label stands before an expression.
    const body = statement.body as ExpressionStatement;
    // The parser gives the statement the comment in `pure: /* GraphQL */ query`.
    const value = js.withCommentsOf(body, body.expression);
    if (label.kind === "bind") return bind(statement, label, value);
    return label.kind === "guard"
      ? [statementOf(cx, { kind: "guard", test: value }, statement)]
      : [statementOf(cx, { kind: "pure", value }, statement)];
  }

  function readLongBind(statement: LabeledStatement, label: Bind<Node>): Statement[] {
    // The cast is safe: a long bind is a `for…of` that declares one name or pattern.
    const loop = statement.body as ForOfStatement;
    const pattern = (loop.left as VariableDeclaration).declarations[0]?.id as Pattern;
    const { jump, hasPattern, body } = label.loop ?? {};
    if (jump) cx.fail("jump-to-bind", jump, shapeOf(jump).kind);
    if (loop.await && monad.family !== "sequence") cx.fail("for-await-bind", statement);
    const head = bind(statement, label, loop.right, hasPattern ? pattern : undefined);
    if (!body) return js.commented(loop.body, head);
    // Braces end the scope of the names bound inside them, unless a tool such as Istanbul added
    // them.
    return [...head, ...readList(isGenerated(body) ? listOf(loop.body) : [loop.body])];
  }

  function bind(
    statement: LabeledStatement,
    { isNamed, isTail }: Bind<Node>,
    source: Expression,
    pattern?: Pattern,
  ): Statement[] {
    const { label } = statement;
    const name = isNamed ? label.name : `_: ${cx.quote(source)}`;
    if (isTail) return [statementOf(cx, { kind: "tail", name, source }, statement)];

    const whole = isNamed ? label : pattern && t.identifier(cx.fresh("item"));
    const step = statementOf(cx, { kind: "bind", name, source, target: whole }, statement);
    mark(step, { rebinds: true });
    if (!whole || !pattern || t.isIdentifier(pattern, { name: whole.name })) return [step];

    const declared = t.getBindingIdentifiers(pattern, true);
    if (declared[whole.name]) cx.fail("bound-name-redeclared", pattern, whole.name);
    for (const placeholder of declared[PLACEHOLDER] ?? []) placeholder.name = cx.fresh("unused");
    return [step, mark(js.declare("const", pattern, whole.name), { rebinds: true })];
  }

  return readList(block.body);
}
