// Hoists declarations out of a `switch`. All of its cases and their tests share one scope, but
// lowering puts each case in a scope of its own. So what they share is declared before the switch:
//
//   switch (k) {                let x = _unset;
//     case 1: let x = 1;        switch (k) {
//     case 2: use(x);             case 1: x = 1;
//   }                             case 2: use(_initialized(x, "x"));
//                               }
import type { Node, Statement, SwitchStatement } from "@babel/types";
import type { Context } from "../context.js";
import { resolveScopes } from "../syntax/scopes.js";
import { isReplaced, isVar, type Scopes, usesIn, type Variable } from "../syntax/variables.js";
import { asAssignments } from "./assignments.js";
import { DeadZone } from "./dead-zone.js";

/** Resolves the cases alone. The switch's subject is outside their scope, so it is left out. */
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

/** Removes the declarations from the cases, and returns the statements to put before the switch. */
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
