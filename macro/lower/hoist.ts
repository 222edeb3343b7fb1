// Hoisting. Lowering moves the code after a bind into a function or a loop body, where the code
// before the bind cannot see its declarations. JavaScript lets earlier code see three things: a
// `var`, a function declaration, and a `let`, `const` or class that a closure mentions. This pass
// moves those up:
//
//   const read = () => late;      let late = _unset;
//   x: xs;                        const read = () => _initialized(late, "late");
//   const late = x;               bind x ← xs
//                                 late = x;
import type { LVal, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, hasBind } from "../ir.js";
import { resolveScopes } from "../syntax/scopes.js";
import { completes, rewriteLists } from "../syntax/statements.js";
import {
  isReplaced,
  isVar,
  type Scopes,
  type Use,
  usesIn,
  type Variable,
} from "../syntax/variables.js";
import { asAssignments, assignedParts, withoutTypeAnnotation } from "./assignments.js";
import { hoistOutOfCases, sharesBetweenCases } from "./cases.js";
import { DeadZone } from "./dead-zone.js";

/** Changes `block` in place, and returns its new scopes. */
export function hoist(cx: Context, block: Block, written: Scopes): Scopes {
  const { t, js } = cx;
  const scopes = hoistOutOfSwitches(cx, block) ? resolveScopes(cx, block.body) : written;
  const mayMove = (variable: Variable) =>
    isVar(variable) ||
    variable.declaration.type === "FunctionDeclaration" ||
    variable.uses[0]?.role !== "declare";
  if (!scopes.locals.some(mayMove)) return scopes;

  const zone = new DeadZone(cx);
  const uses = (node: Node): Use[] => usesIn(cx, scopes, node);
  const lexicalIn = (statement: Node): Variable[] =>
    statement.type === "FunctionDeclaration"
      ? []
      : scopes.locals.filter((variable) => variable.declaration === statement && !isVar(variable));

  function hoistInList(statements: Statement[]): Statement[] {
    const early: Statement[] = [];
    // For each variable, a use before the latest bind. It will not see a declaration after that
    // bind.
    const usedBeforeBind = new Map<Variable, Use>();
    let usesSinceBind: Use[] = [];
    const usesBeforeBind = new Set<Use>();
    const result = placeFunctions(statements).flatMap((statement) => {
      usesSinceBind.push(...uses(statement).filter(({ role }) => role !== "declare"));
      if (hasBind(statement) || !completes([statement])) {
        for (const use of usesSinceBind) {
          usesBeforeBind.add(use);
          if (!use.inClosure || !usedBeforeBind.has(use.variable)) {
            usedBeforeBind.set(use.variable, use);
          }
        }
        usesSinceBind = [];
      }
      const declared = lexicalIn(statement);
      const earlyUses = declared.flatMap((variable) => usedBeforeBind.get(variable) ?? []);
      if (earlyUses.length === 0) return hoistInside(statement);
      const direct = earlyUses.find((use) => !use.inClosure);
      if (direct) cx.fail("used-before-declared", direct.node, cx.quote(direct.node));
      const isEarly = (use: Use) => usesBeforeBind.has(use) || usesSinceBind.includes(use);
      early.push(...declared.map((variable) => zone.declare(variable, isEarly)));
      return asAssignments(cx, statement);
    });
    return [...early, ...result];
  }

  /**
   * Puts each function declaration just before the first statement that uses it, even indirectly.
   */
  function placeFunctions(all: Statement[]): Statement[] {
    const statements = all.filter((statement) => !isReplaced(scopes, statement));
    const unplaced = new Set<Node>(
      statements.filter((statement) => statement.type === "FunctionDeclaration"),
    );
    if (unplaced.size === 0) return statements;
    const placed: Statement[] = [];
    const place = (statement: Statement): void => {
      for (const { variable } of uses(statement)) {
        if (
          variable.declaration.type === "FunctionDeclaration" &&
          unplaced.delete(variable.declaration)
        ) {
          place(variable.declaration);
        }
      }
      placed.push(statement);
    };
    statements.filter((statement) => !unplaced.has(statement)).forEach(place);
    return [...placed, ...statements.filter((statement) => unplaced.has(statement))];
  }

  function hoistInside(statement: Statement): Statement[] {
    if (statement.type === "VariableDeclaration" && statement.kind === "var") {
      return asAssignments(cx, statement);
    }
    if (t.isForStatement(statement) && t.isVariableDeclaration(statement.init, { kind: "var" })) {
      const parts = assignedParts(cx, statement.init);
      statement.init = parts.length > 1 ? t.sequenceExpression(parts) : parts[0];
    }
    if (t.isForXStatement(statement) && t.isVariableDeclaration(statement.left, { kind: "var" })) {
      // A loop head declares exactly one target.
      statement.left = withoutTypeAnnotation(statement.left.declarations[0]?.id as LVal);
    }
    // A switch with no binds stays whole, and its cases keep their order.
    const staysWhole = statement.type === "SwitchStatement" && !hasBind(statement);
    return [
      rewriteLists(cx, statement, staysWhole ? (list) => list.flatMap(hoistInside) : hoistInList),
    ];
  }

  const vars = scopes.locals.filter(isVar).map(({ name }) => js.declare("let", name));
  block.body = [...vars, ...hoistInList(block.body)];
  zone.guard(block.body);
  return resolveScopes(cx, block.body);
}

/** Moves shared declarations out of each switch that has a bind. Returns true if there were any. */
function hoistOutOfSwitches(cx: Context, block: Block): boolean {
  const shares = (statement: Statement) =>
    statement.type === "SwitchStatement" && hasBind(statement) && sharesBetweenCases(cx, statement);
  if (!findStatement(block.body, shares)) return false;
  const hoistIn = (list: Statement[]): Statement[] =>
    list.flatMap((statement) => [
      ...(statement.type === "SwitchStatement" && shares(statement)
        ? hoistOutOfCases(cx, statement)
        : []),
      rewriteLists(cx, statement, hoistIn),
    ]);
  block.body = hoistIn(block.body);
  return true;
}
