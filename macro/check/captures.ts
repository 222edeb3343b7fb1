// Each branch gets its own copy of a variable. A closure made before a bind keeps the old copy, so
// it must not be there to see the variable change, nor change it itself.
import type { CallExpression, Loop, Node, OptionalCallExpression } from "@babel/types";
import type { Context } from "../context.js";
import { type Block, hasBind, marksOf, stepOf } from "../ir.js";
import { memberName } from "../syntax/imports.js";
import { forEachChild, isDeferred, isGenerated, isTypeWrapper } from "../syntax/nodes.js";
import type { Scopes, Use, Variable } from "../syntax/variables.js";
import { isLoop, listsIn } from "../syntax/statements.js";

/** Calls that are done with their receiver and callbacks when they return. */
const EAGER =
  /^(every|some|find(Last)?(Index)?|reduce(Right)?|forEach|sort|toSorted|replace(All)?|join|includes|toArray|first|run)$/;
/** Calls that keep their receiver and callbacks for no longer than their result is in use. */
const LAZY =
  /^(map|filter|flatMap|take(While)?|from|sync|suspend|defer|try|bracket|modify|gets|asks|local|censor|listens?|lift|plus|catchError|forM|foldM)$/;

/** Where a node stands, as far as closures are concerned. */
interface Place {
  /** Inside a closure that may be called after a later bind. */
  lasting: boolean;
  /** The value is used up on the spot, so a callback that it holds goes with it. */
  consumed: boolean;
  /** Inside a nested block that is used up on the spot, whose generated functions are too. */
  inConsumedBlock: boolean;
  /** Inside a bind's source, whose callbacks may run between one branch and the next. */
  inSource: boolean;
  /** Inside what a branch returns, after which it copies nothing more. */
  isLast?: boolean;
}

const PLAIN: Place = { lasting: false, consumed: false, inConsumedBlock: false, inSource: false };
const SOURCE: Place = { ...PLAIN, consumed: true, inSource: true };

interface Mention {
  use: Use;
  lasting: boolean;
  /** Rises at every point where variables may be copied. */
  stage: number;
  /** The loops with binds that it stands in. */
  loops: Node[];
}

/** For each variable that cannot be copied, the use in a closure that prevents it. */
export function findSharedVariables(cx: Context, block: Block, scopes: Scopes): Map<Variable, Use> {
  const { mentions, lastBind } = collectMentions(cx, block, scopes);
  const shared = new Map<Variable, Use>();
  for (const [variable, all] of mentions) {
    const declared = all.find(({ use }) => use.role === "declare");
    const writes = all.filter(({ use }) => use.role === "write");
    // Every round of a loop has its own copy of what is declared in it, or in its head.
    const repeating = (mention: Mention) =>
      mention.loops.filter((loop) => !declared?.loops.includes(loop));
    const outlives = (capture: Mention): boolean =>
      capture.use.role === "write"
        ? capture.stage < lastBind ||
          all.some(({ stage }) => stage > capture.stage) ||
          repeating(capture).length > 0
        : writes.some(
            (write) =>
              write.stage > capture.stage ||
              repeating(capture).some((loop) => write.loops.includes(loop)),
          );
    const conflict = all.find((mention) => mention.lasting && outlives(mention));
    if (conflict) shared.set(variable, conflict.use);
  }
  return shared;
}

function collectMentions(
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
      visit(step.source, SOURCE);
      lastBind = ++stage;
      if (step.target) visit(step.target, PLAIN);
    } else if (step) {
      const isLast = step.kind !== "guard";
      forEachChild(cx, node, (child) => visit(child, { ...PLAIN, consumed: true, isLast }));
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
      if (hasJoins && key === "cases") stage++;
      if (consumes(node, key, false)) visit(child, { ...PLAIN, consumed: true });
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
    if ("right" in loop) visit(loop.right, SOURCE);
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
      const writesLate = place.inSource && use.inClosure && use.role === "write";
      const lasting = !place.isLast && (place.lasting || writesLate);
      const list = mentions.get(use.variable) ?? [];
      list.push({ use, lasting, stage, loops });
      mentions.set(use.variable, list);
    }
    if (marksOf(node).expansion) {
      place = { ...place, inConsumedBlock: place.consumed || isImmediateCall(node) };
    }
    if (node.type === "CallExpression" || node.type === "OptionalCallExpression") {
      return visitCall(node, place);
    }

    const endsHere =
      cx.t.isFunction(node) &&
      (isGenerated(node)
        ? place.inConsumedBlock
        : place.consumed && !node.async && !node.generator);
    forEachChild(cx, node, (child, key) => {
      const lasting = place.lasting || (!endsHere && isDeferred(cx, node, key) && key !== "id");
      visit(child, { ...place, lasting, consumed: consumes(node, key, place.consumed) });
    });
  }

  function visitCall(node: CallExpression | OptionalCallExpression, place: Place): void {
    const { callee } = node;
    const name = callee.type === "Identifier" ? callee.name : (memberName(callee) ?? "");
    const isMethod = callee.type !== "Identifier";
    const isArrayFrom = cx.t.matchesPattern(callee, "Array.from");
    const consumed =
      (isMethod && EAGER.test(name)) || isArrayFrom || (place.consumed && LAZY.test(name));
    if ("object" in callee && memberName(callee) && callee.object) {
      visit(callee.object, { ...place, consumed });
    } else visit(callee, { ...place, consumed: true });
    node.arguments.forEach((argument, index) => {
      // A fold's seed, and the state or environment of a run, come back out as values.
      const isSeed = index > 0 && /^(reduce|run)/.test(name);
      visit(argument, { ...place, consumed: consumed && !isSeed });
    });
  }

  block.body.forEach(visitOwn);
  return { mentions, lastBind };
}

function isImmediateCall(node: Node): boolean {
  return (
    node.type === "CallExpression" &&
    node.callee.type === "ArrowFunctionExpression" &&
    !node.callee.async
  );
}

/** Whether `node` uses up the value of its child under `key`. */
function consumes(node: Node, key: string, isConsumed: boolean): boolean {
  if (key === "test" || node.type === "SpreadElement" || memberName(node) === "length") return true;
  if (node.type === "ForOfStatement") return key === "right";
  return (
    isConsumed &&
    (isTypeWrapper(node) || /^(Conditional|Logical|Sequence|Unary)Expression$/.test(node.type))
  );
}
