// Restores the user's names where a program could notice that the compiler has changed them. Passes
// rename variables and move values into temporaries, which would show in two places:
//
//   1. A function's `name`, which JavaScript takes from the variable that it is assigned to.
//   2. The arguments of another macro that has not run yet, which may read the names in them.
import type { Expression, Identifier, Node, Statement } from "@babel/types";
import type { FileContext } from "../context.js";
import { marksOf } from "../ir.js";
import { isMacroUse } from "../babel/other-macros.js";
import { namedAs, visitAnonymous } from "../syntax/function-names.js";
import { forEachChild, isDeferred, walk, wrap } from "../syntax/nodes.js";
import { bracedIfInJsx } from "../syntax/jsx.js";

export function restoreNames(cx: FileContext, program: Node): void {
  const misnamed: [Expression, string][] = [];
  visitAnonymous(cx, program, (fn, name) => {
    const { writtenName } = marksOf(fn);
    if (writtenName !== undefined && writtenName !== name) misnamed.push([fn, writtenName]);
  });
  for (const [fn, name] of misnamed) wrap(fn, (inner) => namedAs(cx, inner, name));

  const visit = (node: Node, parent: Node, inMacro: boolean): void => {
    const isUse = isMacroUse(node);
    forEachChild(cx, node, (child, key) =>
      visit(child, node, (inMacro || isUse) && !isDeferred(cx, node, key)),
    );
    nameDeclarations(cx, node);
    if (isUse && !inMacro) spellAsWritten(cx, node, parent);
  };
  visit(program, program, false);
}

/**
 * Sets the `name` of each renamed function declaration, at the start of its scope, since it is
 * hoisted.
 */
function nameDeclarations({ t, js, helper }: FileContext, scope: Node): void {
  const callsFor = (statements: Statement[]): Expression[] =>
    statements.flatMap((statement) => {
      const id = statement.type === "FunctionDeclaration" && statement.id;
      const name = id && marksOf(id).writtenName;
      return name ? [js.call(helper("named"), id.name, t.stringLiteral(name))] : [];
    });

  if (scope.type === "BlockStatement") scope.body.unshift(...callsFor(scope.body).map(js.run));
  if (scope.type !== "SwitchStatement") return;
  const calls = callsFor(scope.cases.flatMap(({ consequent }) => consequent));
  if (calls.length === 0) return;
  const first = scope.cases.find(({ test }) => test);
  if (first?.test) first.test = t.sequenceExpression([...calls, first.test]);
  else scope.cases[0]?.consequent.unshift(...calls.map(js.run));
}

/** t`Hi ${_name}` becomes ((name) => t`Hi ${name}`)(_name). */
function spellAsWritten(cx: FileContext, use: Node, parent: Node): void {
  const { t, js } = cx;
  const renamed: Identifier[] = [];
  const assigned = new Set<string>();
  let awaits = false;
  const visit = (node: Node): void => {
    const { writtenName, macro } = marksOf(node);
    if (node.type === "Identifier" && writtenName && !macro) renamed.push(node);
    awaits ||= node.type === "AwaitExpression";
    forEachChild(cx, node, (child, key) => isDeferred(cx, node, key) || visit(child));
  };
  visit(use);
  walk(cx, use, (node) => {
    if (node.type !== "AssignmentExpression" && node.type !== "UpdateExpression") return;
    for (const name of Object.keys(t.getAssignmentIdentifiers(node))) assigned.add(name);
  });

  const passed = new Map<string, string>();
  for (const node of renamed.filter(({ name }) => !assigned.has(name))) {
    const { writtenName = node.name } = marksOf(node);
    passed.set(writtenName, node.name);
    node.name = writtenName;
  }
  if (passed.size === 0) return;
  // The cast is safe: a macro's use is a call, a template or an element.
  wrap(use as Expression, (inner) => {
    const arrow = js.arrow([...passed.keys()], [js.return(inner)], awaits);
    const call = js.call(arrow, ...passed.values());
    return bracedIfInJsx(cx, parent, awaits ? t.awaitExpression(call) : call);
  });
}
