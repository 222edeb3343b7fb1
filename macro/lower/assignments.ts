// Declarations as assignments, to variables that have been declared earlier.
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
  // The resource is still disposed of from here.
  return js.commented(
    statement,
    assignedParts(cx, statement).map((part) =>
      js.declare(statement.kind, cx.fresh("resource"), part),
    ),
  );
}

export function classAsValue({ t, js }: Context, node: ClassDeclaration, name: string): Expression {
  const declaration = { ...node, id: t.identifier(name) };
  // Only a declaration can be abstract, or have TypeScript's older decorators.
  const isSpecial =
    node.abstract ||
    [node, ...node.body.body].some((part) => "decorators" in part && part.decorators?.length);
  return isSpecial
    ? js.call(js.arrow([], [declaration, js.return(name)]))
    : { ...declaration, type: "ClassExpression" };
}

export function assignedParts(
  { js }: Context,
  { kind, declarations }: VariableDeclaration,
): Expression[] {
  return declarations.flatMap(({ id, init }) =>
    // A declarator with a value, or of a `let`, has a real target.
    init || kind === "let" ? [js.assign(bare(id as LVal), init ?? js.undefined())] : [],
  );
}

/** An assignment's target cannot have a type annotation. */
export function bare(target: LVal): LVal {
  if ("typeAnnotation" in target && /^(Identifier|\w+Pattern)$/.test(target.type)) {
    Object.assign(target, { typeAnnotation: null });
  }
  return target;
}
