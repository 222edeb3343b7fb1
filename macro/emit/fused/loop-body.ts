// Fuses a block with the `for…of` that reads it. The body of the `for…of` moves into the block's
// innermost loop, and its `break` and `continue` become jumps to labels:
//
//   for (const y of monadic(() => {      _done: for (each x of xs) {
//     x: xs;                               const _item = x * 2;
//     pure: x * 2;                         _next: {
//   })) {                                    const y = _item;
//     if (skip(y)) continue;                 if (skip(y)) break _next;
//     if (last(y)) break;                    if (last(y)) break _done;
//   }                                      }
//                                        }
import type { NodePath } from "@babel/core";
import type { ForOfStatement, Node, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStatement, hasBind, stepOf } from "../../ir.js";
import type { Stage } from "../../read/consumers.js";
import { assignLoopTarget } from "../../syntax/loop-target.js";
import { copy, walk } from "../../syntax/nodes.js";
import { resolveScopes } from "../../syntax/scopes.js";
import { completes, jumpTargets, unlabelled } from "../../syntax/statements.js";
import type { Scopes } from "../../syntax/variables.js";
import type { Put } from "../sources.js";
import type { LoopFusion } from "./loop-fusion.js";

/**
 * The body is copied to each place that gives an item. This limits the nodes in the extra copies.
 */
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
  // Once the block has no function of its own, a function that it declares could be visible outside
  // it, and one of its labels could clash with a label outside.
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

  // In `for (const y of …y…)`, the second `y` must throw, and after fusion it would not.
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
  // JSX calls a factory, such as `h`, that a variable of the block could hide. A tagged template
  // cannot be copied, because each copy would pass its tag a different array of strings.
  if (nodes.some(({ type }) => type.startsWith("JSX"))) return false;
  const copies = countPlacesGivingItems(block) - 1;
  return (
    copies < 1 ||
    (copies * nodes.length <= MOST_COPIED &&
      !nodes.some((node) => t.isTaggedTemplateExpression(node)))
  );
}

/** An upper bound on the number of places in the block that give an item. */
function countPlacesGivingItems({ body }: Block): number {
  const endsOpen = completes(body);
  let exits = endsOpen ? 1 : 0;
  findStatement(body, (statement) => {
    const kind = stepOf(statement)?.kind;
    const forks = endsOpen && statement.type === "IfStatement" && hasBind(statement);
    if (kind === "pure" || kind === "tail" || forks) exits++;
  });
  return exits;
}

/** A context whose fresh names avoid the labels in `loop`, which may come from a nested block. */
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
export function fuseLoopBody(fusion: LoopFusion, loop: ForOfStatement, path: NodePath): Put {
  const { cx } = fusion;
  const { t } = cx;
  const next = cx.fresh("next");
  return fusion.withSavedItem((item) => {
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
    const round = t.blockStatement([assignLoopTarget(cx, left, value), body]);
    return [continues ? t.labeledStatement(t.identifier(next), round) : round];
  });
}
