// In a loop, the call that `failing-binds.ts` adds can make inference circular (TS7022):
//
//   if (!user) return;
//   for (const id of ids) { row: load(user, id); if (row.locked) _: Result.err(row.owner); }
//
// The type of `row` needs the narrowed type of `user`. That needs every path back round the loop,
// so whether the last bind fails, so the type of `row`. Where this may happen, the call is given a
// stand-in that reads nothing from the loop: `$(Result.err(any))`.
import type TS from "typescript";
import { walk } from "../syntax/compiler.js";
import { isVariable } from "../syntax/declarations.js";
import type { Context } from "./context.js";
import { ANY } from "./draft.js";

/** Whether a loop around `bind` reads a variable that may be narrowed as that loop starts. */
export function mayBeCircular(cx: Context, bind: TS.Node, body: TS.Block): boolean {
  const { ts } = cx;
  const loops = loopsAround(cx, bind, body);
  const [innermost, outermost] = [loops[0], loops.at(-1)];
  if (!innermost || !outermost) return false;

  const read = new Set(variablesIn(cx, outermost.statement, true));
  let isNarrowed = false;
  walk(ts, ts.findAncestor(body, ts.isSourceFile) ?? body, (node) => {
    const isElsewhere = ts.isFunctionLike(node) && node.end < bind.end;
    if (isNarrowed || isElsewhere || node.pos >= innermost.statement.pos) return false;
    const narrower = narrowerIn(cx, node);
    isNarrowed = !!narrower && variablesIn(cx, narrower, false).some((name) => read.has(name));
    return true;
  });
  return isNarrowed;
}

/**
 * Gives a function that spells `source` with `any` for its arguments. There is none unless it is a
 * name, or a call of one, that no loop around it declares.
 */
export function standInFor(
  cx: Context,
  source: TS.Expression,
  body: TS.Block,
): (() => string) | undefined {
  const { ts, text, at, aliases } = cx;
  const call = ts.isCallExpression(source) ? source : undefined;
  let root = call?.expression ?? source;
  while (ts.isPropertyAccessExpression(root)) root = root.expression;
  const name = nameOf(cx, root);
  if (!name || isDeclaredIn(cx, loopsAround(cx, source, body).at(-1) ?? body, name)) return;

  const rest = call
    ? `${text.slice(root.end, call.arguments.pos)}${call.arguments.map(() => ANY).join()})`
    : text.slice(root.end, source.end);
  return () => (aliases.get(root) ?? text.slice(at(root).start, root.end)) + rest;
}

/** Innermost first. A long bind is written as a loop, but is none. */
function loopsAround({ ts, bindLoops }: Context, node: TS.Node, body: TS.Block) {
  const loops: TS.IterationStatement[] = [];
  for (let outer = node.parent; outer !== body; outer = outer.parent) {
    if (ts.isIterationStatement(outer, false) && !bindLoops.has(outer)) loops.push(outer);
  }
  return loops;
}

/** The part of `node` whose variables it may narrow, by a test or by an assignment. */
function narrowerIn({ ts }: Context, node: TS.Node): TS.Node | undefined {
  const { SyntaxKind } = ts;
  if (ts.isIfStatement(node) || ts.isSwitchStatement(node) || ts.isCaseClause(node)) {
    return node.expression;
  }
  if (ts.isIterationStatement(node, false)) {
    return ts.isForOfStatement(node)
      ? undefined
      : (Reflect.get(node, "condition") ?? Reflect.get(node, "expression"));
  }
  if (ts.isConditionalExpression(node)) return node.condition;
  if (ts.isBinaryExpression(node)) return node.left;
  // A guard, or a call of an assertion function.
  if (ts.isExpressionStatement(node)) {
    const { parent } = node;
    return !ts.isLabeledStatement(parent) || ts.idText(parent.label) === "guard" ? node : undefined;
  }
  if (!ts.isVariableDeclaration(node)) return undefined;
  const kind = node.initializer?.kind;
  if (node.type) return node.type.kind === SyntaxKind.ArrayType ? undefined : node.name;
  if (kind === SyntaxKind.NumericLiteral || kind === SyntaxKind.StringLiteral) return undefined;
  const isConstant = node.parent.flags & ts.NodeFlags.Const;
  return !isConstant || kind === SyntaxKind.ArrayLiteralExpression ? node.name : undefined;
}

function nameOf({ ts }: Context, node: TS.Node): string | undefined {
  if (node.kind === ts.SyntaxKind.ThisKeyword) return "this";
  return isVariable(ts, node) ? ts.idText(node) : undefined;
}

/** The names that `root` reads, but for those of imports and functions, which are seldom narrowed. */
function variablesIn(cx: Context, root: TS.Node, entersFunctions: boolean): string[] {
  const { ts, resolve } = cx;
  const names: string[] = [];
  walk(ts, root, (node) => {
    const name = nameOf(cx, node);
    const declaration = name && ts.isIdentifier(node) && resolve(node);
    const isFixed =
      declaration && (ts.isImportSpecifier(declaration) || ts.isFunctionDeclaration(declaration));
    if (name && !isFixed) names.push(name);
    return entersFunctions || !ts.isFunctionLike(node);
  });
  return names;
}

function isDeclaredIn(cx: Context, loop: TS.Node, name: string): boolean {
  const { ts } = cx;
  let isDeclared = false;
  walk(ts, loop, (node) => {
    const isDeclaration = ts.isVariableDeclaration(node) || ts.isBindingElement(node);
    const declared = isDeclaration ? node.name : ts.isLabeledStatement(node) && node.label;
    isDeclared ||= !!declared && nameOf(cx, declared) === name;
  });
  return isDeclared;
}
