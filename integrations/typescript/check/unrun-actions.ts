// An action that is put where a promise belongs, and so is never run: the operand of an `await` in an
// async block over Task, or what the callback of `from` or `abortable` gives.
import type TS from "typescript";
import { findCalls } from "../syntax/calls.js";
import { CALL_SIGNATURE, type Compiler, walk } from "../syntax/compiler.js";

/** A quick test, since a file need not import the macro to call these. */
export function mayCallFrom({ isDeclarationFile, text }: TS.SourceFile): boolean {
  return !isDeclarationFile && /\b(from|abortable)\(/.test(text);
}

export function findUnrunActions(
  ts: Compiler,
  checker: TS.TypeChecker,
  file: TS.SourceFile,
): TS.Expression[] {
  const found: TS.Expression[] = [];
  const has = (type: TS.Type, member: string): boolean =>
    checker.getPropertyOfType(checker.getNonNullableType(type), member) !== undefined;
  const isAction = (type: TS.Type): boolean => has(type, "~value");

  for (const { dictionary, block } of findCalls(ts, file)) {
    if (!dictionary || !has(checker.getTypeAtLocation(dictionary), "abortable")) continue;
    for (const { expression } of ownAwaits(ts, block.body)) {
      if (isAction(checker.getTypeAtLocation(expression))) found.push(expression);
    }
  }

  walk(ts, file, (node) => {
    const callback = ts.isCallExpression(node) && isFrom(ts, checker, node) && node.arguments[0];
    if (!callback || node.typeArguments || isValueBound(ts, node)) return;
    const [signature] = checker.getSignaturesOfType(
      checker.getTypeAtLocation(callback),
      CALL_SIGNATURE,
    );
    const given = signature && checker.getAwaitedType(checker.getReturnTypeOfSignature(signature));
    if (!given || !isAction(given)) return;
    const body = ts.isArrowFunction(callback) ? callback.body : undefined;
    found.push(body && !ts.isBlock(body) ? body : callback);
  });
  return found;
}

/** The rewrite may have put the block's generator inside an arrow, to keep its `this`. */
function ownAwaits(ts: Compiler, body: TS.Node): TS.AwaitExpression[] {
  const awaits: TS.AwaitExpression[] = [];
  walk(ts, body, (node) => {
    if (ts.isAwaitExpression(node)) awaits.push(node);
    const isTwin = ts.isFunctionExpression(node) && node.asteriskToken && !node.parameters[0];
    return !!isTwin || !ts.isFunctionLike(node);
  });
  return awaits;
}

function nameCalled(ts: Compiler, { expression }: TS.CallExpression): string | undefined {
  const name = ts.isPropertyAccessExpression(expression) ? expression.name : expression;
  return ts.isIdentifier(name) ? ts.idText(name) : undefined;
}

/** Whether `call` is of `from` or `abortable`, of IO, Task or a stack over them. */
function isFrom(ts: Compiler, checker: TS.TypeChecker, call: TS.CallExpression): boolean {
  const name = nameCalled(ts, call);
  if (name !== "from" && name !== "abortable") return false;
  const declaration = checker.getResolvedSignature(call)?.declaration;
  const source = ts.findAncestor(declaration, ts.isSourceFile);
  return /\/runtime\/types\/operations\./.test(source?.fileName ?? "");
}

/** A program may fetch an action in order to run it: with `flatMap`, or with a second bind. */
function isValueBound(ts: Compiler, call: TS.CallExpression): boolean {
  const { parent } = call;
  if (!ts.isCallExpression(parent)) return false;
  if (nameCalled(ts, parent) === "flatMap") return parent.arguments[0] === call;
  if (parent.parent.kind !== ts.SyntaxKind.YieldExpression) return false;

  const binder = nameCalled(ts, parent);
  const user = parent.parent.parent;
  if (ts.isCallExpression(user)) return true;
  if (!ts.isVariableDeclaration(user) || !ts.isIdentifier(user.name)) return false;
  const { escapedText } = user.name;
  const scope = ts.findAncestor(user, ts.isFunctionLike) ?? user;
  let isBound = false;
  walk(ts, scope, (node) => {
    if (!ts.isIdentifier(node) || node.escapedText !== escapedText || node === user.name) return;
    const inBind = (outer: TS.Node) =>
      ts.isCallExpression(outer) && nameCalled(ts, outer) === binder;
    isBound ||= ts.findAncestor(node, inBind) !== undefined;
  });
  return isBound;
}
