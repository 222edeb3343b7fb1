// What follows a bind goes into a function or loop of its own, out of sight of the code before it.
// So whatever JavaScript lets that code see early is first declared early.
import type {
  Expression,
  LVal,
  Node,
  Statement,
  SwitchStatement,
  VariableDeclaration,
} from "@babel/types";
import type { Context } from "../context.js";
import { type Block, findStatement, hasBind, statementOf, stepOf } from "../ir.js";
import { resolveScopes } from "../syntax/scopes.js";
import { type Scopes, type Use, usesIn, type Variable } from "../syntax/variables.js";
import { completes, rewriteLists } from "../syntax/statements.js";

/** Gives the scopes of the changed block. */
export function hoist(cx: Context, block: Block, scopes: Scopes): Scopes {
  const { t, js } = cx;
  const isVar = ({ declaration }: Variable) =>
    declaration.type === "VariableDeclaration" && declaration.kind === "var";
  const mayMove = (variable: Variable) =>
    isVar(variable) ||
    variable.declaration.type === "FunctionDeclaration" ||
    variable.uses[0]?.role !== "declare";
  if (!scopes.locals.some(mayMove) && !findStatement(block.body, t.isSwitchStatement)) {
    return scopes;
  }

  const uses = (node: Node): Use[] => usesIn(cx, scopes, node);
  const declaredBy = (statement: Node): Variable[] =>
    scopes.locals.filter(({ declaration }) => declaration === statement);
  const declarations = (variables: Variable[]): Statement[] =>
    variables.map(({ name }) => js.declare("let", name));

  function hoistInList(statements: Statement[]): Statement[] {
    const list = placeFunctions(statements);
    const early: Variable[] = [];
    // Uses in statements that a later declaration will be out of sight of, and in the rest.
    const cutOff = new Map<Variable, Use>();
    let pending: Use[] = [];
    const result = list.flatMap((statement) => {
      pending.push(...uses(statement).filter(({ role }) => role !== "declare"));
      if (hasBind(statement) || !completes([statement])) {
        for (const use of pending) {
          if (!use.inClosure || !cutOff.has(use.variable)) cutOff.set(use.variable, use);
        }
        pending = [];
      }
      const declared =
        statement.type === "FunctionDeclaration"
          ? []
          : declaredBy(statement).filter((variable) => !isVar(variable));
      const earlyUses = declared.flatMap((variable) => cutOff.get(variable) ?? []);
      if (earlyUses.length === 0) return hoistInside(statement);
      const direct = earlyUses.find((use) => !use.inClosure);
      if (direct) cx.fail("used-before-declared", direct.node, cx.quote(direct.node));
      early.push(...declared);
      return assignments(statement);
    });
    return [...declarations(early), ...result];
  }

  /** Puts each function declaration just before the first statement that can reach it. */
  function placeFunctions(statements: Statement[]): Statement[] {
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
      return assignments(statement);
    }
    if (
      statement.type === "ForStatement" &&
      statement.init?.type === "VariableDeclaration" &&
      statement.init.kind === "var"
    ) {
      const parts = assignedParts(statement.init);
      statement.init = parts.length > 1 ? t.sequenceExpression(parts) : parts[0];
    }
    if (
      t.isForXStatement(statement) &&
      statement.left.type === "VariableDeclaration" &&
      statement.left.kind === "var"
    ) {
      // A loop head declares exactly one target.
      statement.left = bare(statement.left.declarations[0]?.id as LVal);
    }
    if (statement.type === "SwitchStatement" && sharesBetweenCases(statement)) {
      // A switch with no binds stays whole, and its cases with it.
      const before = hasBind(statement) ? hoistOutOfCases(statement) : [];
      const keepOrder = (list: Statement[]) => list.flatMap(hoistInside);
      return [...before, rewriteLists(cx, statement, before.length > 0 ? hoistInList : keepOrder)];
    }
    return [rewriteLists(cx, statement, hoistInList)];
  }

  function sharesBetweenCases({ cases }: SwitchStatement): boolean {
    return cases.some(({ consequent }) => {
      const inside = new Set(consequent.flatMap(uses));
      return consequent
        .flatMap(declaredBy)
        .some((variable) => !isVar(variable) && variable.uses.some((use) => !inside.has(use)));
    });
  }

  function hoistOutOfCases({ cases }: SwitchStatement): Statement[] {
    const before: Statement[] = [];
    for (const clause of cases) {
      clause.consequent = clause.consequent.flatMap((statement) => {
        const declared = declaredBy(statement).filter((variable) => !isVar(variable));
        if (declared.length === 0) return [statement];
        if (statement.type === "FunctionDeclaration") return (before.push(statement), []);
        before.unshift(...declarations(declared));
        return assignments(statement);
      });
    }
    return before;
  }

  /** The declaration as assignments to variables that are declared elsewhere. */
  function assignments(statement: Statement): Statement[] {
    const step = stepOf(statement);
    if (step?.kind === "bind" && step.target) {
      const target = t.identifier(cx.fresh(step.target.name));
      const renamed = statementOf(cx, { ...step, target }, statement);
      return js.commented(statement, [renamed, js.run(js.assign(step.target, target.name))]);
    }
    if (statement.type === "VariableDeclaration") {
      return js.commented(statement, assignedParts(statement).map(js.run));
    }
    if (statement.type !== "ClassDeclaration" || !statement.id) return [statement];
    return [js.run(js.assign(statement.id.name, { ...statement, type: "ClassExpression" }))];
  }

  function assignedParts(declaration: VariableDeclaration): Expression[] {
    // A declarator with a value has a real target.
    return declaration.declarations.flatMap(({ id, init }) =>
      init ? [js.assign(bare(id as LVal), init)] : [],
    );
  }

  block.body = [...declarations(scopes.locals.filter(isVar)), ...hoistInList(block.body)];
  return resolveScopes(cx, block.body);
}

/** An assignment's target cannot have a type annotation. */
function bare(target: LVal): LVal {
  if ("typeAnnotation" in target && /^(Identifier|\w+Pattern)$/.test(target.type)) {
    Object.assign(target, { typeAnnotation: null });
  }
  return target;
}
