// The one place where the name of a function matters to a closure. Where a closure stands in
// the code cannot decide two things:
//
// - Over a dictionary that is not identified, a variable is either copied, which a monad that
//   branches needs, or shared, which a stored callback needs. It is copied only if all of its
//   callbacks go to the methods below.
// - A lazy source, such as `seq.map(f)`, calls `f` again after the bind has given a value. That
//   is allowed only to the methods below. From any other function, such a call throws.
import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import type { Context } from "../context.js";
import { marksOf, stepOf } from "../ir.js";
import { type Monad, monadOf } from "../read/monad.js";
import { CHAINED_METHODS } from "../sequence-methods/chained.js";
import { COLLECTING_METHODS } from "../sequence-methods/collectors.js";
import { calleeOf, memberName } from "../syntax/imports.js";
import { isTypeWrapper } from "../syntax/nodes.js";
import type { Scopes } from "../syntax/variables.js";
import { type Position, withoutCheck } from "./mentions.js";

/** Methods that have finished with their receiver and callbacks when they return. */
const EAGER = new Set([
  ...Object.keys(COLLECTING_METHODS),
  // Those that only arrays and strings have.
  ...["findIndex", "findLast", "findLastIndex", "reduceRight", "sort", "toSorted"],
  ...["replace", "replaceAll", "join", "includes"],
  "run",
]);
/** The eager methods whose later arguments come back out as values: a fold's seed, a run's state. */
const GIVES_BACK_SEED = new Set(["reduce", "reduceRight", "run"]);
/** The lazy functions that may give a first value before they first call a callback. */
const STARTS_LATE = new Set(["flatMap", "bracket", "censor", "plus", "catchError"]);
/** Functions that call their callbacks only while their result is being consumed. */
const LAZY = new Set([
  ...Object.keys(CHAINED_METHODS),
  ...STARTS_LATE,
  // The other members of dictionaries, and the traversals.
  ...["zip", "from", "sync", "suspend", "defer", "try", "lift", "forM", "foldM"],
  ...["modify", "gets", "asks", "local", "listen", "listens"],
]);
/** The members of a dictionary that put their argument inside a value. */
const CONSTRUCTORS = new Set(["pure", "some", "ok", "err"]);

export type InBlock = Context & { scopes: Scopes; monad: Monad };

interface KnownUse {
  /** The callback is part of a source. Otherwise it has finished when its expression has. */
  inSource: boolean;
  mayStartLate: boolean;
}

/** Follows a callback out through a chain of known methods, to whatever consumes the chain. */
export function knownUseOf(cx: InBlock, start: Position, source?: Node): KnownUse | undefined {
  let isConsumed = false;
  let mayStartLate = false;
  for (let { node, parent } = start; parent; { node, parent } = parent) {
    const outer = parent.node;
    if (outer === source) return { inSource: true, mayStartLate };
    if (consumes(cx, outer, node)) return { inSource: false, mayStartLate };
    if (passesOn(outer) || (memberName(outer) && isCalleeOf(parent.parent?.node, outer))) continue;
    if (!isCall(outer) || storesArgument(cx, outer, node)) break;
    const { name, receiver } = methodOf(outer);
    if (GIVES_BACK_SEED.has(name) && isAfterFirst(outer, node)) break;
    const isBlockRunAtOnce =
      marksOf(outer).expansion && cx.t.isFunction(withoutCheck(outer.callee));
    const isArrayFrom = cx.t.matchesPattern(calleeOf(outer), "Array.from");
    // The walk goes on past an eager method, since in a source even `reduce` may be a lazy monad's.
    if (isBlockRunAtOnce || isArrayFrom || (receiver && EAGER.has(name))) isConsumed = true;
    else if (!LAZY.has(name)) break;
    mayStartLate ||= STARTS_LATE.has(name);
  }
  return isConsumed ? { inSource: false, mayStartLate } : undefined;
}

/** Whether `call` is one of the runtime's that stores `argument`: a constructor, or a `bracket`. */
export function storesArgument(cx: InBlock, call: Call, argument: Node): boolean {
  const { name, receiver } = methodOf(call);
  if (!receiver || cx.scopes.useOf.has(receiver)) return false;
  if (marksOf(call).givesItem) return true;
  const monad = monadOf(cx.runtime.valueOf(receiver));
  // Where binds branch, the release runs after the rest of the block.
  if (name === "bracket") return !!monad.branches && isAfterFirst(call, argument);
  return !!monad.family && CONSTRUCTORS.has(name);
}

/** True of an operator that cannot store an operand, but at most gives it back: `a ?? b`, `!a`. */
export function passesOn(node: Node): boolean {
  return isTypeWrapper(node) || /^(Conditional|Logical|Sequence|Unary)Expression$/.test(node.type);
}

type Call = CallExpression | OptionalCallExpression;

export function isCall(node: Node | undefined): node is Call {
  return node?.type === "CallExpression" || node?.type === "OptionalCallExpression";
}

export function isCalleeOf(call: Node | undefined, node: Node): boolean {
  return isCall(call) && call.callee === node;
}

/** Whether `parent` has finished with the value of `child` once it has been evaluated. */
function consumes({ t }: Context, parent: Node, child: Node): boolean {
  if (isCalleeOf(parent, child)) return !memberName(child);
  if (t.isStatement(parent) && stepOf(parent)?.kind === "guard") return true;
  if (parent.type === "SpreadElement" || memberName(parent) === "length") return true;
  return child === (t.isForOfStatement(parent) ? parent.right : "test" in parent && parent.test);
}

function isAfterFirst(call: Call, argument: Node): boolean {
  return call.arguments.findIndex((other) => other === argument) > 0;
}

function methodOf(call: Call) {
  const callee = calleeOf(call);
  const name = memberName(callee);
  if (name && "object" in callee) return { name, receiver: callee.object };
  return { name: callee.type === "Identifier" ? callee.name : "", receiver: undefined };
}
