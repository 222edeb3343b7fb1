// Rewrites a `using` declaration that has a bind after it as `try`, `catch` and `finally`, which
// later passes know how to lower. The whole statement list goes inside the `try`, so that its
// declarations stay in one scope:
//
//   using file = open();      const _resources = new _Resources();
//   x: m;                     try { const file = _resources.use(open()); x: m; }
//                             catch (_error) { _resources.fail(_error); }
//                             finally { _resources.dispose(); }
import type { Statement } from "@babel/types";
import type { Context } from "../context.js";
import { findStep, statementOf, stepOf } from "../ir.js";
import { isUsing, rewriteLists, unlabelled } from "../syntax/statements.js";

export function lowerUsing(cx: Context, statements: Statement[]): Statement[] {
  const { js, helper, template } = cx;
  if (!findStep(statements, "bind", "tail")) return statements;
  const list = statements.map((statement) =>
    rewriteLists(cx, outOfHead(cx, statement), (inner) => lowerUsing(cx, inner)),
  );
  const first = list.findIndex(isUsing);
  if (first < 0 || !findStep(list.slice(first), "bind", "tail")) return list;

  const [resources, error] = [cx.fresh("resources"), cx.fresh("error")];
  for (const statement of list) {
    if (!isUsing(statement)) continue;
    statement.kind = "const";
    for (const declarator of statement.declarations) {
      const { init } = declarator;
      if (init) declarator.init = js.at(init, js.method(resources, "use", init));
    }
  }
  return template.statements.ast`
    const ${resources} = new ${helper("Resources")}();
    try {
      ${withoutTails(cx, list)}
    } catch (${error}) {
      ${resources}.fail(${error});
    } finally {
      ${resources}.dispose();
    }
  `;
}

/**
 * Moves a `using` out of the head of a loop with binds, into a statement list with the same
 * lifetime.
 */
function outOfHead({ t, js, fresh }: Context, statement: Statement): Statement {
  const loop = unlabelled(statement);
  if (!findStep([loop], "bind", "tail")) return statement;
  if (loop.type === "ForStatement" && isUsing(loop.init)) {
    const { init } = loop;
    loop.init = null;
    return t.blockStatement([init, statement]);
  }
  if (loop.type === "ForOfStatement" && isUsing(loop.left)) {
    const item = fresh("item");
    for (const declarator of loop.left.declarations) declarator.init = t.identifier(item);
    loop.body = t.blockStatement([loop.left, loop.body]);
    loop.left = js.declare("const", item);
  }
  return statement;
}

/** Turns each tail into a bind and a `pure`, because the resources must be disposed of after it. */
function withoutTails(cx: Context, statements: Statement[]): Statement[] {
  return statements.flatMap((statement) => {
    const step = stepOf(statement);
    if (step?.kind !== "tail") return rewriteLists(cx, statement, (list) => withoutTails(cx, list));
    const name = cx.fresh("result");
    return [
      statementOf(cx, { ...step, kind: "bind", target: cx.t.identifier(name) }, statement),
      statementOf(cx, { kind: "pure", value: cx.t.identifier(name) }, statement),
    ];
  });
}
