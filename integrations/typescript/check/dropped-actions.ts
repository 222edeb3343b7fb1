// Warns of an action, or an array of them, that is made and then dropped, and so never runs:
//
//   save(name);    names.map(save);    names.forEach((name) => save(name));
import type TS from "typescript";
import { nameCalled, outcomesOf } from "../syntax/expressions.js";
import { statementsIn } from "../syntax/shapes.js";
import type { CheckedFile } from "./checked-file.js";
import { mayBeObject, mayGive } from "./declared-results.js";
import type { Mistake } from "./reports.js";
import { holdsAction, resultOfCalling, typeOfValue } from "./values.js";

/** The methods of an array or a Map that give what it holds already. */
const MAKES_NOTHING = /^(sort|reverse|splice|fill|copyWithin|pop|shift|get|getOrInsert\w*)$/;

export function findDroppedActions(file: CheckedFile, node: TS.Node): Mistake[] {
  const { ts } = file;
  const dropped = ts.isExpressionStatement(node)
    ? actionsMadeBy(file, node.expression)
    : ts.isCallExpression(node) && nameCalled(ts, node) === "forEach"
      ? node.arguments.flatMap((_, index) => droppedByCallback(file, node, index))
      : [];
  return dropped.map((action) => ({ code: "dropped-action", node: action }));
}

function actionsMadeBy(file: CheckedFile, expression: TS.Expression): TS.Expression[] {
  const { ts } = file;
  return outcomesOf(ts, expression, true).flatMap((node) => {
    if (ts.isArrayLiteralExpression(node)) {
      return node.elements.flatMap((item) => actionsMadeBy(file, item));
    }
    const call = ts.isAwaitExpression(node) ? node.expression : node;
    const isCall =
      ts.isCallExpression(call) || call.kind === ts.SyntaxKind.TaggedTemplateExpression;
    if (!isCall || !file.rangeOf(node)) return [];
    if (!mayGive(file, node, (result) => mayBeObject(file, result))) return [];
    const type = typeOfValue(file, node);
    if (!holdsAction(file, type)) return [];
    return ts.isCallExpression(call) && mayPassOn(file, call, type) ? [] : node;
  });
}

/** A call such as `register(job)` or `jobs.sort()` may give back actions that are kept elsewhere. */
function mayPassOn({ ts, types }: CheckedFile, call: TS.CallExpression, result: TS.Type): boolean {
  const signature = types.getResolvedSignature(call);
  const home = signature ? types.fileOf(signature) : "";
  if (/\/dist\/runtime\//.test(home)) return false;
  if (/\/lib\.[\w.]+\.d\.ts$/.test(home)) {
    const name = nameCalled(ts, call) ?? "";
    if (MAKES_NOTHING.test(name) || /^(assign|freeze|seal|definePropert\w+)$/.test(name)) {
      return true;
    }
  }
  return call.arguments.some(
    (argument) => !ts.isCallExpression(argument) && types.getTypeAtLocation(argument) === result,
  );
}

function droppedByCallback(file: CheckedFile, call: TS.CallExpression, index: number): TS.Node[] {
  const { ts, types } = file;
  const written = call.arguments[index];
  if (!written) return [];
  const callback = ts.skipOuterExpressions(written);
  const result = resultOfCalling(file, types.getTypeAtLocation(callback));
  if (!result || !holdsAction(file, types.getNonNullableType(result))) return [];

  // A `forEach` that asks for actions does something with them.
  const signature = types.getResolvedSignature(call);
  const parameter = signature && types.parametersOf(signature)[index];
  const expected = parameter && types.getNonNullableType(types.getTypeOfSymbol(parameter));
  const asked = expected && resultOfCalling(file, expected);
  if (!asked || types.membersOf(asked).some((member) => holdsAction(file, member))) return [];

  if (!ts.isArrowFunction(callback) && !ts.isFunctionExpression(callback)) return [callback];
  const { body } = callback;
  const returned = ts.isBlock(body)
    ? statementsIn(ts, body).flatMap((one) => (ts.isReturnStatement(one) && one.expression) || [])
    : [body];
  return returned.flatMap((value) => actionsMadeBy(file, value));
}
