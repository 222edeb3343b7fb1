// The cases of a switch, and their tests, share one scope. Before they are taken apart, what they
// declare is moved in front of the switch.
import type { Node, Statement, SwitchStatement } from "@babel/types";
import type { Context } from "../context.js";
import { resolveScopes } from "../syntax/scopes.js";
import { isReplaced, isVar, type Scopes, usesIn, type Variable } from "../syntax/variables.js";
import { asAssignments } from "./assignments.js";
import { DeadZone } from "./dead-zone.js";

function scopesOf(cx: Context, { cases }: SwitchStatement): Scopes {
  return resolveScopes(cx, [cx.t.switchStatement(cx.t.nullLiteral(), cases)]);
}

function declaredBy({ locals }: Scopes, statement: Node): Variable[] {
  return locals.filter((variable) => variable.declaration === statement && !isVar(variable));
}

/** Whether one case declares something that a test, or another case, mentions. */
export function sharesBetweenCases(cx: Context, statement: SwitchStatement): boolean {
  const scopes = scopesOf(cx, statement);
  return statement.cases.some(({ consequent }) => {
    const inside = new Set(consequent.flatMap((inner) => usesIn(cx, scopes, inner)));
    return consequent
      .flatMap((inner) => declaredBy(scopes, inner))
      .some(({ uses }) => uses.some((use) => !inside.has(use)));
  });
}

/** Takes the declarations out of the cases, and gives them. */
export function hoistOutOfCases(cx: Context, statement: SwitchStatement): Statement[] {
  const scopes = scopesOf(cx, statement);
  const zone = new DeadZone(cx);
  const before: Statement[] = [];
  for (const clause of statement.cases) {
    clause.consequent = clause.consequent.flatMap((inner) => {
      if (inner.type === "FunctionDeclaration") {
        if (!isReplaced(scopes, inner)) before.push(inner);
        return [];
      }
      const declared = declaredBy(scopes, inner);
      if (declared.length === 0) return [inner];
      before.unshift(...declared.map((variable) => zone.declare(variable, () => true)));
      return asAssignments(cx, inner);
    });
  }
  zone.guard([...before, statement]);
  return before;
}
