// Rewrites a declaration as an assignment, for a variable whose declaration has been hoisted:
//
//   const { a, b } = pair;      ({ a, b } = pair);
//   class Row {}                Row = class Row {};
import type {
  ClassDeclaration,
  Expression,
  LVal,
  Statement,
  VariableDeclaration,
} from "@babel/types";
import type { Context } from "../context.js";
import { statementOf, stepOf } from "../ir.js";

export function asAssignments(cx: Context, statement: Statement): Statement[] {
  const { t, js } = cx;
  const step = stepOf(statement);
  if (step?.kind === "bind" && step.target) {
    const target = t.identifier(cx.fresh(step.target.name));
    const renamed = statementOf(cx, { ...step, target }, statement);
    return js.commented(statement, [renamed, js.run(js.assign(step.target, target.name))]);
  }
  if (statement.type === "ClassDeclaration" && statement.id) {
    const { name } = statement.id;
    return [js.run(js.assign(name, classAsValue(cx, statement, name)))];
  }
  if (statement.type !== "VariableDeclaration") return [statement];
  if (!statement.kind.endsWith("using")) {
    return js.commented(statement, assignedParts(cx, statement).map(js.run));
  }
  // A `using` stays, under a new name, so that the resource is disposed of at the same point.
  return js.commented(
    statement,
    assignedParts(cx, statement).map((part) =>
      js.declare(statement.kind, cx.fresh("resource"), part),
    ),
  );
}

/** An expression whose value is the class that `node` declares, with `name` as its name. */
export function classAsValue({ t, js }: Context, node: ClassDeclaration, name: string): Expression {
  const declaration = { ...node, id: t.identifier(name) };
  // A class expression cannot be abstract, nor have TypeScript's older decorators.
  const mustStayDeclaration =
    node.abstract ||
    [node, ...node.body.body].some((part) => "decorators" in part && part.decorators?.length);
  return mustStayDeclaration
    ? js.call(js.arrow([], [declaration, js.return(name)]))
    : { ...declaration, type: "ClassExpression" };
}

/** One assignment for each declarator. `var x;` gives none, since it does not reset `x`. */
export function assignedParts(
  { js }: Context,
  { kind, declarations }: VariableDeclaration,
): Expression[] {
  return declarations.flatMap(({ id, init }) =>
    // The cast is safe: only the `void` pattern of a `using` is not a target.
    init || kind === "let"
      ? [js.assign(withoutTypeAnnotation(id as LVal), init ?? js.undefined())]
      : [],
  );
}

/** Removes the type annotation of `target`, since an assignment's target cannot have one. */
export function withoutTypeAnnotation(target: LVal): LVal {
  if ("typeAnnotation" in target && /^(Identifier|\w+Pattern)$/.test(target.type)) {
    Object.assign(target, { typeAnnotation: null });
  }
  return target;
}
