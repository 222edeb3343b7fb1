// `try` in another library's monad, through the dictionary's own `tryWith` and `tryFinally`.
//
// Such a `tryFinally` ignores its finalizer's value, but `finally { return 1; }` must replace the
// outcome. So the jump is kept in a variable. If the body had failed, the jump is also thrown, which
// replaces that failure, and is caught again just outside.
import type { Dictionary } from "../core/dictionary.js";
import { raise } from "../core/errors.js";
import { jumpsOut, type Thunk, type TryOperations } from "./operations.js";

export function dictionaryTry(M: Dictionary): TryOperations {
  const tryWith = M.tryWith?.bind(M);
  const given = M.tryFinally?.bind(M);
  // `Effects` handles jumps itself, since during an interruption nothing could catch the thrown one.
  const withJumps: TryOperations["tryFinally"] = Object(M.tryFinally).control;
  if (withJumps || !given) return { tryWith, tryFinally: withJumps };

  const tryFinally = (body: Thunk, finalizer: Thunk): unknown => {
    let bodySucceeded = false;
    let jump: unknown;
    const statement = () =>
      given(
        () => M.flatMap(body(), (value) => ((bodySucceeded = true), M.pure(value))),
        () =>
          M.flatMap(finalizer(), (exit) => {
            if (!jumpsOut(exit)) return M.pure(true);
            jump = exit;
            if (bodySucceeded) return M.pure(true);
            throw tryWith ? jump : new TypeError("A jump out of finally needs tryWith().");
          }),
      );
    const catchJump = (error: unknown) => (jump && error === jump ? M.pure(true) : raise(error));
    return M.flatMap(tryWith ? tryWith(statement, catchJump) : statement(), (value) =>
      M.pure(jump ?? value),
    );
  };
  return { tryWith, tryFinally };
}
