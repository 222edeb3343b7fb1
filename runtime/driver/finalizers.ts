// A stop must not interrupt a `finally` that has begun, but a generator does not say when it is in one.
// So the driver finds the `finally` blocks in the function's text (`tries.ts`), and asks V8's stack trace
// API where in that text `$` was called. On other engines it can only warn.
import { findTries, type Span } from "./tries.js";

/** Where the bind now being made stands, or `undefined` if that cannot be told. */
export type Locator = (binder: object) => { inFinally: boolean; inCatch: boolean } | undefined;

interface CallSite {
  getLineNumber(): number;
  getColumnNumber(): number;
  getEnclosingLineNumber?(): number;
  getEnclosingColumnNumber(): number;
}

/**
 * Locating a bind is slow. So a block gets a locator only if it has a bind in a `finally`, or, once
 * it has been stopped, in a `catch`.
 */
export function locatorFor(block: unknown, isStopped = false): Locator | undefined {
  const { finalizers, handlers, isUnsure } = findTries(block);
  const isNeeded = finalizers.length > 0 || (isStopped && handlers.length > 0);
  if (isUnsure ? !String(block).includes("finally") : !isNeeded) return undefined;
  const lineStarts = [...String(block).matchAll(/^/gm)]
    .filter(({ index, input }) => input[index - 1] !== "\r" || input[index] !== "\n")
    .map(({ index }) => index);
  return (binder) => {
    const site = isUnsure ? undefined : callerOf(binder);
    if (!site?.getEnclosingLineNumber) return undefined;
    const line = site.getLineNumber() - site.getEnclosingLineNumber();
    const start = lineStarts[line];
    if (start === undefined) return undefined;
    const at = start + site.getColumnNumber() - (line ? 1 : site.getEnclosingColumnNumber());
    const holdsBind = ([from, to]: Span) => from < at && at < to;
    return { inFinally: finalizers.some(holdsBind), inCatch: handlers.some(holdsBind) };
  };
}

/** A generator that was compiled for an older engine has no `finally` in its text. */
export function showsItsCode(block: unknown): boolean {
  return /^(function\s*)?\*/.test(String(block));
}

function callerOf(callee: object): CallSite | undefined {
  const engine = Object(Error);
  const { captureStackTrace, prepareStackTrace, stackTraceLimit } = engine;
  if (!captureStackTrace || Object.isFrozen(engine)) return undefined;
  try {
    engine.stackTraceLimit = 1;
    engine.prepareStackTrace = (_: unknown, sites: CallSite[]) => sites;
    const holder: { stack?: CallSite[] } = {};
    captureStackTrace(holder, callee);
    return holder.stack?.[0];
  } finally {
    Object.assign(engine, { prepareStackTrace, stackTraceLimit });
  }
}
