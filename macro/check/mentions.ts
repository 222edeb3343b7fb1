// Where each variable is mentioned: between which binds, and in a closure that lives how long.
import type {
  CallExpression,
  Function as FunctionNode,
  Loop,
  Node,
  OptionalCallExpression,
} from "@babel/types";
import type { Context } from "../context.js";
import { type Block, hasBind, marksOf, stepOf } from "../ir.js";
import { memberName } from "../syntax/imports.js";
import { forEachChild, isDeferred, isGenerated } from "../syntax/nodes.js";
import { isLoop, listsIn } from "../syntax/statements.js";
import type { Scopes, Use, Variable } from "../syntax/variables.js";
import { isFused, keepingOf, passesOn, usesUp } from "./callbacks.js";

/** How a value is used up, and with it any callback that it holds. */
interface Consumer {
  /** The bind or loop whose source it goes into. With none, it is used up on the spot. */
  owner?: Node;
  /** No call on the way there is taken at its word. */
  isKnown: boolean;
  mayWait: boolean;
}

export interface Callback extends Consumer {
  fn: FunctionNode;
}

export interface Mention {
  use: Use;
  /** In a closure that may be called after a later bind. */
  lasting: boolean;
  /** The closures around it that are not expected to be. */
  callbacks: Callback[];
  /** Rises at every point where variables may be copied. */
  stage: number;
  /** The loops with binds that it stands in. */
  loops: Node[];
}

/** Where a node stands, as far as closures are concerned. */
interface Place extends Pick<Mention, "lasting" | "callbacks"> {
  consumer?: Consumer;
  /** Inside a nested block that is used up, whose generated functions are too. */
  inConsumedBlock?: boolean;
  /** Inside a bind's source, whose callbacks may run between one branch and the next. */
  inSource?: boolean;
  /** Inside what a branch returns, after which it copies nothing more. */
  isLast?: boolean;
}

const ON_THE_SPOT: Consumer = { isKnown: true, mayWait: false };
const PLAIN: Place = { lasting: false, callbacks: [] };
const USED_UP: Place = { ...PLAIN, consumer: ON_THE_SPOT };
const sourceOf = (owner: Node): Place => ({
  ...PLAIN,
  inSource: true,
  consumer: { ...ON_THE_SPOT, owner },
});

export function collectMentions(
  cx: Context,
  block: Block,
  scopes: Scopes,
): { mentions: Map<Variable, Mention[]>; lastBind: number } {
  const mentions = new Map<Variable, Mention[]>();
  let stage = 0;
  let lastBind = 0;
  let loops: Node[] = [];

  function visitOwn(node: Node): void {
    const step = cx.t.isStatement(node) ? stepOf(node) : undefined;
    if (step?.kind === "bind") {
      visit(step.source, sourceOf(node));
      lastBind = ++stage;
      if (step.target) visit(step.target, PLAIN);
    } else if (step) {
      const isLast = step.kind !== "guard";
      forEachChild(cx, node, (child) => visit(child, { ...USED_UP, isLast }));
    } else if (!holdsStatements(node)) visit(node, PLAIN);
    else if (!cx.t.isStatement(node) || node.type === "BlockStatement" || !hasBind(node)) {
      visitParts(node, false);
    } else {
      if (isLoop(node)) visitLoop(node);
      else visitParts(node, true);
      stage++;
    }
  }

  function visitParts(node: Node, hasJoins: boolean): void {
    forEachChild(cx, node, (child, key) => {
      if (hasJoins && /^(cases|handler|finalizer)$/.test(key)) stage++;
      if (usesUp(node, key)) visit(child, USED_UP);
      else visitOwn(child);
    });
  }

  function holdsStatements(node: Node): boolean {
    return cx.t.isStatement(node)
      ? listsIn(node).length > 0
      : node.type === "SwitchCase" || node.type === "CatchClause";
  }

  function visitLoop(loop: Loop): void {
    const outer = loops;
    if ("right" in loop) visit(loop.right, sourceOf(loop));
    loops = [...outer, loop];
    if ("init" in loop && loop.init) visitOwn(loop.init);
    stage++;
    // An update changes the next round's copy, so it counts as coming before the body.
    const round = "left" in loop ? [loop.left] : ["update" in loop ? loop.update : null, loop.test];
    for (const part of [...round, loop.body]) if (part) visitOwn(part);
    loops = outer;
  }

  function visit(node: Node, place: Place): void {
    const use = scopes.useOf.get(node);
    if (use) {
      const writesLate = !!place.inSource && use.inClosure && use.role === "write";
      const lasting = !place.isLast && (place.lasting || writesLate);
      const list = mentions.get(use.variable) ?? [];
      list.push({ use, lasting, callbacks: place.isLast ? [] : place.callbacks, stage, loops });
      mentions.set(use.variable, list);
    }
    const isBlock = marksOf(node).expansion === true;
    if (node.type === "AwaitExpression" && runsAtOnce(node.argument, true)) {
      return visit(node.argument, { ...place, consumer: ON_THE_SPOT });
    }
    if (isBlock) place = { ...place, inConsumedBlock: !!place.consumer || runsAtOnce(node, false) };
    if (node.type === "CallExpression" || node.type === "OptionalCallExpression") {
      return visitCall(node, place, isBlock);
    }

    const { consumer } = place;
    const isFunction = cx.t.isFunction(node);
    const isPlain = isFunction && !node.async && !node.generator;
    const endsHere =
      isFunction && ((isPlain && !!consumer) || (isGenerated(node) && place.inConsumedBlock));
    // A function with a name can hand itself on, whoever calls it.
    const isKnown = !!consumer?.isKnown && !("id" in node && node.id);
    const callbacks =
      endsHere && consumer
        ? [...place.callbacks, { ...consumer, isKnown, fn: node }]
        : place.callbacks;
    forEachChild(cx, node, (child, key) => {
      const lasting = place.lasting || (!endsHere && isDeferred(cx, node, key) && key !== "id");
      const next = usesUp(node, key) ? ON_THE_SPOT : passesOn(node) ? consumer : undefined;
      visit(child, { ...place, lasting, callbacks, consumer: next });
    });
  }

  function visitCall(
    node: CallExpression | OptionalCallExpression,
    place: Place,
    isBlock: boolean,
  ): void {
    const { until, isKnown, mayWait, keepsRest } = keepingOf(cx, scopes, node);
    // In a source, even a `reduce` may be a lazy monad's.
    const outer = until === "ever" ? undefined : place.consumer;
    const base = until === "return" && !outer?.owner ? ON_THE_SPOT : outer;
    const consumer = base && {
      owner: base.owner,
      isKnown: base.isKnown && isKnown,
      mayWait: base.mayWait || mayWait,
    };
    const { callee } = node;
    if ("object" in callee && memberName(callee) && callee.object) {
      visit(callee.object, { ...place, consumer });
    } else visit(callee, { ...place, consumer: ON_THE_SPOT });
    node.arguments.forEach((argument, index) => {
      // The function that a nested block runs lives as long as the block.
      const isBody = isBlock && isGenerated(argument);
      const own = keepsRest && index > 0 ? undefined : consumer;
      visit(argument, { ...place, consumer: isBody ? place.consumer : own });
    });
  }

  block.body.forEach(visitOwn);
  return { mentions, lastBind };
}

/** Whether `node` is a nested block that is run where it stands. */
function runsAtOnce(node: Node, async: boolean): boolean {
  return isFused(node) && node.callee.async === async;
}
