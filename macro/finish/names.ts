// Renaming a variable, or passing a value through a temporary, must not show: not in a function's
// `name`, nor in what a macro that has yet to run makes of its arguments.
import type { Expression, Identifier, Node, Statement } from "@babel/types";
import type { FileContext } from "../context.js";
import { marksOf } from "../ir.js";
import { isMacroUse } from "../babel/other-macros.js";
import { namedAs, visitAnonymous } from "../syntax/function-names.js";
import { forEachChild, isDeferred, walk, wrap } from "../syntax/nodes.js";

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

/** A declared function exists from the start of its scope, so that is where it is named. */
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
  // A macro's use is a call, a template or an element.
  wrap(use as Expression, (inner) => {
    const arrow = js.arrow([...passed.keys()], [js.return(inner)], awaits);
    const call = js.call(arrow, ...passed.values());
    const value = awaits ? t.awaitExpression(call) : call;
    const needsBraces = /^JSX(Element|Fragment|Attribute)$/.test(parent.type);
    return needsBraces ? t.jsxExpressionContainer(value) : value;
  });
}
