// How long a call keeps the callbacks that it is given. That is known of an array literal and of
// the runtime's dictionaries. Of any other receiver the method's name is only a claim, which
// `lower/loans.ts` has checked at run time.
import type {
  ArrowFunctionExpression,
  CallExpression,
  Node,
  OptionalCallExpression,
} from "@babel/types";
import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import { monadOf } from "../read/monad.js";
import { calleeOf, memberName } from "../syntax/imports.js";
import { isTypeWrapper, unwrapped } from "../syntax/nodes.js";
import { type Scopes, usesIn } from "../syntax/variables.js";

/** Calls that are done with their receiver and callbacks when they return. */
const EAGER =
  /^(every|some|find(Last)?(Index)?|reduce(Right)?|forEach|sort|toSorted|replace(All)?|join|includes|toArray|first|run)$/;
/** Calls that keep them for no longer than their result is in use. */
const LAZY =
  /^(map|filter|flatMap|take(While)?|drop|zip|from|sync|suspend|defer|try|bracket|modify|gets|asks|local|censor|listens?|lift|plus|catchError|forM|foldM)$/;
/** Of those, the ones that may give a first value before they have run a callback. */
const PATIENT = /^(flatMap|bracket|censor|plus|catchError)$/;
/** Where binds branch, these too run a callback again after the first value. */
const REPEATING = /^(map|listens)$/;

export interface Keeping {
  /** Until the call returns, until its result is used up, or for good. */
  until: "return" | "used" | "ever";
  isKnown: boolean;
  mayWait: boolean;
  /**
   * The arguments after the first are kept. A fold's seed, and the state or environment of a run,
   * come back out as values, and a sequence's release waits for the rest of the block.
   */
  keepsRest: boolean;
}

export function keepingOf(
  cx: Context,
  scopes: Scopes,
  call: CallExpression | OptionalCallExpression,
): Keeping {
  // Its arguments are those of the methods that were called on it.
  if (isFused(call)) return { until: "return", isKnown: false, mayWait: false, keepsRest: false };
  const callee = calleeOf(call);
  const name = callee.type === "Identifier" ? callee.name : (memberName(callee) ?? "");
  const receiver = memberName(callee) && "object" in callee ? callee.object : undefined;
  const monad = receiver && monadOf(cx.runtime.valueOf(receiver));
  const isDictionary = !!receiver && !!monad?.family && usesIn(cx, scopes, receiver).length === 0;
  const runsLate = monad?.branches !== false && (PATIENT.test(name) || REPEATING.test(name));
  const hasSeed = /^(reduce|run)/.test(name);
  // A `thisArg` is handed to the callback, which may keep it.
  const isArrayCall =
    !!receiver &&
    unwrapped(receiver).type === "ArrayExpression" &&
    (hasSeed || call.arguments.length < 2);

  // `Option.some` holds what it is given, and `Task.run` returns before it is done.
  const isEager = isDictionary
    ? name === "run"
    : !!receiver && (EAGER.test(name) || cx.t.matchesPattern(callee, "Array.from"));
  return {
    until: isEager ? "return" : LAZY.test(name) ? "used" : "ever",
    isKnown: isDictionary ? !isEager && !runsLate : isArrayCall,
    mayWait: PATIENT.test(name),
    keepsRest: hasSeed || (isDictionary && name === "bracket" && monad?.branches === true),
  };
}

/** Whether `node` is a nested block that has become a function called on the spot. */
export function isFused(node: Node): node is CallExpression & { callee: ArrowFunctionExpression } {
  return (
    marksOf(node).expansion === true &&
    node.type === "CallExpression" &&
    node.callee.type === "ArrowFunctionExpression"
  );
}

/** Whether `node` is done with its child under `key` once it has been evaluated. */
export function usesUp(node: Node, key: string): boolean {
  if (key === "test" || node.type === "SpreadElement" || memberName(node) === "length") return true;
  return node.type === "ForOfStatement" && key === "right";
}

/** Whether the value of `node` is one of its children's, or holds none of them. */
export function passesOn(node: Node): boolean {
  return isTypeWrapper(node) || /^(Conditional|Logical|Sequence|Unary)Expression$/.test(node.type);
}
