// An action that is put where a promise belongs, and so is never run:
//
//   await save(name);               dropped-value in a block over Task, and elsewhere awaited-action
//   Promise.all(names.map(save))    awaited-action
//   App.from(() => save(name))      dropped-value
import type TS from "typescript";
import { type Compiler, walk } from "../syntax/compiler.js";
import { isYield, nameCalled } from "../syntax/expressions.js";
import type { Block } from "./blocks.js";
import type { CheckedFile } from "./checked-file.js";
import type { Mistake } from "./reports.js";
import { hasMember, holdsAction, isAction, resultOfCalling } from "./values.js";

const COMBINATORS = new Set(["all", "allSettled", "any", "race"]);

/** Iterables whose first type argument is their item. */
const COLLECTION = /^((Readonly)?Set|Seq|Generator|Iterable(Iterator)?|(Array|Map|Set)Iterator)$/;

export function findUnrunActions(file: CheckedFile, blocks: Block[], node: TS.Node): Mistake[] {
  const { ts, types } = file;
  const typeOf = (value: TS.Node) => types.getNonNullableType(types.getTypeAtLocation(value));

  if (ts.isAwaitExpression(node) && !file.isGenerated(node)) {
    const type = typeOf(node.expression);
    if (!holdsAction(file, type)) return [];
    const dictionary = blocks.find(({ nodes }) => nodes.includes(node))?.call.dictionary;
    const isOverTask = dictionary && hasMember(file, typeOf(dictionary), "abortable");
    const code = isOverTask && isAction(file, type) ? "dropped-value" : "awaited-action";
    return [{ code, node: node.expression }];
  }

  const argument = ts.isCallExpression(node) && node.arguments[0];
  if (!argument) return [];
  if (isCombinator(ts, node)) {
    const type = typeOf(argument);
    const hasActions = holdsAction(file, type) || isCollectionOfActions(file, type);
    return hasActions ? [{ code: "awaited-action", node: argument }] : [];
  }

  if (!isFrom(file, node) || node.typeArguments || isValueBound(ts, node)) return [];
  const given = resultOfCalling(file, types.getTypeAtLocation(argument));
  if (!given || !isAction(file, types.getNonNullableType(given))) return [];
  const body = ts.isArrowFunction(argument) ? argument.body : undefined;
  return [{ code: "dropped-value", node: body && !ts.isBlock(body) ? body : argument }];
}

/** `Promise.all`, and the like. */
function isCombinator(ts: Compiler, call: TS.CallExpression): boolean {
  const owner = ts.isPropertyAccessExpression(call.expression) && call.expression.expression;
  const isOfPromise = !!owner && ts.isIdentifier(owner) && ts.idText(owner) === "Promise";
  return isOfPromise && COMBINATORS.has(nameCalled(ts, call) ?? "");
}

function isCollectionOfActions(file: CheckedFile, type: TS.Type): boolean {
  const { ts, types } = file;
  const symbol = types.symbolOf(type);
  if (!symbol || !COLLECTION.test(ts.symbolName(symbol)) || !Reflect.get(type, "target")) {
    return false;
  }
  // The cast is safe: only a reference to a generic type has both a symbol and a target.
  const [item] = types.getTypeArguments(type as TS.TypeReference);
  return !!item && isAction(file, item);
}

/** Whether `call` is of `from` or `abortable`, of IO, Task or a stack over them. */
function isFrom({ ts, types }: CheckedFile, call: TS.CallExpression): boolean {
  const name = nameCalled(ts, call);
  const signature = (name === "from" || name === "abortable") && types.getResolvedSignature(call);
  return !!signature && /\/runtime\/types\/operations\./.test(types.fileOf(signature));
}

/** A program may fetch an action in order to run it: with `flatMap`, or with a second bind. */
function isValueBound(ts: Compiler, call: TS.CallExpression): boolean {
  const { parent } = call;
  if (!ts.isCallExpression(parent)) return false;
  if (nameCalled(ts, parent) === "flatMap") return parent.arguments[0] === call;
  if (!isYield(ts, parent.parent)) return false;

  const binder = nameCalled(ts, parent);
  const user = parent.parent.parent;
  if (ts.isCallExpression(user)) return true;
  if (!ts.isVariableDeclaration(user) || !ts.isIdentifier(user.name)) return false;
  const name = ts.idText(user.name);
  const scope = ts.findAncestor(user, ts.isFunctionLike) ?? user;
  let isBound = false;
  walk(ts, scope, (node) => {
    if (!ts.isIdentifier(node) || ts.idText(node) !== name || node === user.name) return;
    const inBind = (outer: TS.Node) =>
      ts.isCallExpression(outer) && nameCalled(ts, outer) === binder;
    isBound ||= ts.findAncestor(node, inBind) !== undefined;
  });
  return isBound;
}
