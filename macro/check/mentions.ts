// Finds where a block mentions each of its variables: in which segment, and inside which closures.
// A segment is a stretch of code in which no variable is copied. A new one starts after each bind,
// in each round of a loop that has a bind, and where paths join.
import type { Node } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, hasBind, marksOf, stepOf } from "../ir.js";
import { memberName } from "../syntax/imports.js";
import { forEachChild, isDeferred, isGenerated } from "../syntax/nodes.js";
import { defersArgument } from "../syntax/runes.js";
import { isLoop } from "../syntax/statements.js";
import type { Scopes, Use } from "../syntax/variables.js";

/** A node, with its ancestors up to a statement of the block. */
export interface Position {
  node: Node;
  parent?: Position;
}

export interface Closure extends Position {
  fn: Node;
  /** The nested block that this function was generated for, if the user did not write it. */
  block?: Position | undefined;
}

export interface Mention extends Use {
  position: Position;
  segment: number;
  /** The loops with binds that are around it. */
  loops: Node[];
  /** The bind, or loop with a bind, whose source it is in. */
  source?: Node;
  /** Outermost first. It is empty in the block's result, after which nothing is copied. */
  closures: Closure[];
}

type Around = Pick<Mention, "loops" | "source" | "closures"> & {
  block?: Position;
  isResult?: true;
};

export function collectMentions(cx: Context, { body }: Block, scopes: Scopes) {
  const mentions: Mention[] = [];
  let segment = 0;
  let afterLastBind = 0;

  function visit(position: Position, around: Around): void {
    const node = withoutCheck(position.node);
    const use = scopes.useOf.get(node);
    if (use) mentions.push({ ...use, ...around, position, segment });
    if (marksOf(node).expansion) around = { ...around, block: position };
    const visitChild = (child: Node | null | undefined, changes?: Partial<Around>) =>
      child && visit({ node: child, parent: position }, { ...around, ...changes });

    const isOwn = cx.t.isStatement(node) && around.closures.length === 0 && !around.isResult;
    const step = isOwn ? stepOf(node) : undefined;
    const holdsBind = isOwn && node.type !== "BlockStatement" && hasBind(node);
    if (step?.kind === "bind") {
      visitChild(step.source, { source: node });
      afterLastBind = ++segment;
      return void visitChild(step.target);
    }
    if (holdsBind && isLoop(node)) {
      const inLoop = { loops: [...around.loops, node] };
      if ("right" in node) visitChild(node.right, { source: node });
      if ("init" in node) visitChild(node.init, inLoop);
      segment++;
      // An update changes the next round's copy, so it counts as coming before the body.
      const head =
        "left" in node ? [node.left] : ["update" in node ? node.update : null, node.test];
      for (const part of [...head, node.body]) visitChild(part, inLoop);
    } else {
      if (step && step.kind !== "guard") around = { ...around, isResult: true };
      forEachChild(cx, node, (child, key) => {
        if (holdsBind && key === "cases") segment++;
        const runsLater = isDeferred(cx, node, key) || defersArgument(node);
        const isClosure = runsLater && key !== "id" && !around.isResult;
        visitChild(child, isClosure ? inside(node, position, around) : undefined);
      });
    }
    if (holdsBind) segment++;
  }

  for (const node of body) visit({ node }, { loops: [], closures: [] });
  return { mentions, afterLastBind };
}

/** A nested block may have become many functions. They count as one closure, the outermost. */
function inside(fn: Node, position: Position, around: Around): Around {
  const block = isGenerated(fn) ? around.block : undefined;
  if (block && around.closures.some((closure) => closure.block === block)) return around;
  return { ...around, closures: [...around.closures, { ...position, fn, block }] };
}

/** The callback itself, if a nested block has wrapped it in `lend(name, (_check) => callback)`. */
export function withoutCheck(node: Node): Node {
  const isCheck = node.type === "CallExpression" && !node.loc && memberName(node.callee) === "lend";
  const make = isCheck ? node.arguments[1] : undefined;
  return make?.type === "ArrowFunctionExpression" ? withoutCheck(make.body) : node;
}
