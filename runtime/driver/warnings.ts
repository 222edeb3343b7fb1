// Where the driver may not give what the compiler would, or a block is valid but suspicious.
import { tryOperationsOf, missingMember } from "../try/index.js";
import { type Dictionary, isSequence } from "../core/dictionary.js";
import { isAction, peek } from "../core/peek.js";
import { warnOnce, warnOnceInDevelopment } from "../core/warnings.js";
import { findTries } from "./tries.js";

export const HOW_TO_COMPILE =
  "Compile it with monadic.macro/unplugin, monadic.macro/register or babel-plugin-macros, and " +
  "import it straight from monadic.macro (see docs/setup.md).";

const REPLAYED =
  "a bind gave several values, so a typed block was replayed: its earlier side effects ran " +
  `again and its objects were made again, which can change the result. ${HOW_TO_COMPILE}`;

let hasReplayed = false;

export function warnOfReplay(): void {
  // Reading `process.env` is slow, and a replay asks for every item.
  if (!hasReplayed) warnOnceInDevelopment(REPLAYED);
  hasReplayed = true;
}

/** The live async iterable that `m` is or reads from, if there is one. */
export function streamIn(m: unknown): unknown {
  let source = Object(m);
  while (source[Symbol.toStringTag] === "AsyncSeq") source = Object(source.source);
  return source[Symbol.asyncIterator] ? source : undefined;
}

export function warnIfReopened(stream: unknown, source: unknown): void {
  if (streamIn(source) === stream) return;
  warnOnce(
    "replaying a typed block made a stream or another async iterable again, so it may lose data or hang. " +
      `Make it before the block, or compile the block. ${HOW_TO_COMPILE}`,
  );
}

export function warnIfNested(M: Dictionary, returned: unknown): void {
  if (typeof returned !== "object" || !isOwnValue(M, returned)) return;
  warnOnceInDevelopment(
    "a typed block returned a value of its own monad, so it succeeds with that value inside. " +
      "To bind it, write return yield* $(m). [monadic/returned-monad]",
  );
}

function isOwnValue(M: Dictionary, value: unknown): boolean {
  const { traits } = M.flatMap;
  try {
    if (!traits?.accepts(value)) return false;
  } catch {
    // It is a Proxy that refuses unknown keys, or has a getter that throws.
    return false;
  }
  // Identity and Nullable accept anything, and a sequence any iterable.
  if (isSequence(M)) return peek(value, Symbol.toStringTag) === traits.name;
  return traits.branches ? isAction(value) : !traits.accepts(undefined);
}

/** A compiled block would refuse such a `try`. A generator does not show it, but its text does. */
export function warnOfUnseenTry(M: Dictionary, block: unknown): void {
  const control = tryOperationsOf(M);
  if (control.tryWith && control.tryFinally) return;
  const { caught, guarded } = findTries(block);
  const error =
    caught && !control.tryWith
      ? missingMember(M, "tryWith", "catch around a bind")
      : guarded && !control.tryFinally && missingMember(M, "tryFinally", "finally around a bind");
  if (error) warnOnceInDevelopment(`${error.message} Compiled, this block is an error.`);
}

export function warnOfCutFinally(): void {
  warnOnce(
    `an abort may have cut short a finally that had begun, in a typed block. ${HOW_TO_COMPILE}`,
  );
}

export function warnOfOverriddenAbort(): void {
  warnOnce(
    "a finally overrode an interruption, so a typed block ran on to its next bind, where a " +
      `compiled one may stop sooner. ${HOW_TO_COMPILE}`,
  );
}

export function warnOfRunningOn(): void {
  warnOnceInDevelopment(
    "a task was stopped, but a typed block may have run on past its catch or finally, up to its " +
      `next bind. A compiled one stops at once. ${HOW_TO_COMPILE}`,
  );
}

export function warnOfAbandonedBlock(): void {
  warnOnce(
    "a typed block kept overriding a stop, so it was left where it stood, and its outer finally " +
      `blocks did not run. ${HOW_TO_COMPILE}`,
  );
}
