// A `for…of` with a block in its head: its body moves into the block's loops.
import type { NodePath } from "@babel/core";
import type { ForOfStatement, LVal, Node, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStatement, hasBind, stepOf } from "../../ir.js";
import type { Stage } from "../../read/consumers.js";
import { copy, walk } from "../../syntax/nodes.js";
import { resolveScopes } from "../../syntax/scopes.js";
import { completes, jumpTargets, unlabelled } from "../../syntax/statements.js";
import type { Scopes } from "../../syntax/variables.js";
import type { Put } from "../loops.js";
import type { Fusion } from "./fusion.js";

/** The body is written once for each place that gives an item, up to about this many nodes in all. */
const MOST_COPIED = 400;

/** Whether the loop's body and the block can share one function, with no name changing its meaning. */
export function fitsInside(
  cx: Context,
  loop: ForOfStatement,
  stages: Stage[],
  block: Block,
  scopes: Scopes,
): boolean {
  const { t, js } = cx;
  // These would reach beyond the block, or meet a label of the same name.
  const leaks = ({ type }: Statement) =>
    type === "FunctionDeclaration" || type === "LabeledStatement";
  if (block.directives.length > 0 || findStatement(block.body, leaks)) return false;

  const inLoop = resolveScopes(cx, [{ ...loop, right: t.nullLiteral() }]);
  const hoisted = inLoop.locals.filter(
    ({ declaration }) =>
      t.isFunction(declaration) || t.isVariableDeclaration(declaration, { kind: "var" }),
  );
  const isCaptured = (name: string) =>
    inLoop.free.has(name) || hoisted.some((variable) => variable.name === name);
  if (scopes.locals.some(({ name }) => isCaptured(name))) return false;

  // In its head, a loop's own names are declared but have no value.
  const inMethods = resolveScopes(
    cx,
    stages.map(({ argument }) => js.run(argument)),
  );
  const own = t.isVariableDeclaration(loop.left)
    ? Object.keys(t.getBindingIdentifiers(loop.left))
    : [];
  if (own.some((name) => scopes.free.has(name) || inMethods.free.has(name))) return false;
  if ([inLoop, scopes].some(({ free }) => free.has("eval"))) return false;

  const nodes: Node[] = [];
  for (const part of [loop.left, loop.body]) walk(cx, part, (node) => void nodes.push(node));
  // JSX calls a factory that it does not name, and a tag can tell one template from its copy.
  if (nodes.some(({ type }) => type.startsWith("JSX"))) return false;
  const copies = exitsOf(block) - 1;
  return (
    copies < 1 ||
    (copies * nodes.length <= MOST_COPIED &&
      !nodes.some((node) => t.isTaggedTemplateExpression(node)))
  );
}

/** At most how many places give an item. */
function exitsOf({ body }: Block): number {
  const endsOpen = completes(body);
  let exits = endsOpen ? 1 : 0;
  findStatement(body, (statement) => {
    const kind = stepOf(statement)?.kind;
    const forks = endsOpen && statement.type === "IfStatement" && hasBind(statement);
    if (kind === "pure" || kind === "tail" || forks) exits++;
  });
  return exits;
}

/** A context whose names are none of the labels that the expansions in `loop` have made. */
export function avoidingLabelsIn(cx: Context, loop: ForOfStatement): Context {
  const labels = new Set<string>();
  findStatement([loop], (statement) => {
    if (statement.type === "LabeledStatement") labels.add(statement.label.name);
  });
  const fresh = (hint: string): string => {
    const name = cx.fresh(hint);
    return labels.has(name) ? fresh(hint) : name;
  };
  return { ...cx, fresh };
}

/** `_next: { const x = _item; body }`, where `continue` is `break _next`. */
export function fuseLoopBody(fusion: Fusion, loop: ForOfStatement, path: NodePath): Put {
  const { cx } = fusion;
  const { t, js } = cx;
  const next = cx.fresh("next");
  return fusion.named((item) => {
    const own = { ...loop, left: copy(cx, loop.left), body: copy(cx, loop.body) };
    let labelled: Statement = own;
    for (let at = path.parentPath; at?.isLabeledStatement(); at = at.parentPath) {
      labelled = { ...at.node, body: labelled };
    }
    let continues = false;
    for (const [jump, target] of jumpTargets([labelled])) {
      if (unlabelled(target) !== own) continue;
      const isBreak = jump.type === "BreakStatement";
      const { label } = isBreak ? fusion.breakOut() : t.breakStatement(t.identifier(next));
      Object.assign(jump, { type: "BreakStatement", label });
      continues ||= !isBreak;
    }
    const { left, body } = own;
    // `for await` lets other work go on between rounds, which its body may rely on.
    const value = loop.await ? t.awaitExpression(item()) : item();
    // A loop head declares exactly one target.
    const take =
      left.type === "VariableDeclaration"
        ? js.declare(left.kind, left.declarations[0]?.id as LVal, value)
        : js.run(js.assign(left, value));
    const round = t.blockStatement([take, body]);
    return [continues ? t.labeledStatement(t.identifier(next), round) : round];
  });
}
