// `monadic.macro/effect`: the dictionary for Effect. It uses only what Effect 3 and 4 both export,
// so that one build works with both, and bundlers can tree-shake it.
import * as Effect from "effect/Effect";
import type { Exit } from "effect/Exit";
import { withTraits } from "../../runtime/core/dictionary.js";
import { jumpsOut } from "../../runtime/try/operations.js";
import type { Monad, MonadType } from "../../runtime/types/monad.js";

interface EffectType extends MonadType {
  type: Effect.Effect<this["value"], this["error"], this["needs"]>;
}

// Exported because a user's own declaration files have to name it.
export type EffectsMonad = Monad<EffectType, "map" | "defer" | "tryWith" | "tryFinally">;

/** A cause: a list of reasons in Effect 4, and a tree of them in Effect 3. */
interface Reason {
  readonly _tag?: string;
  readonly defect?: unknown;
  readonly reasons?: readonly Reason[];
  readonly left?: Reason;
  readonly right?: Reason;
}

function findReason(cause: Reason, tag: string): Reason | undefined {
  const pending = [cause];
  for (let reason; (reason = pending.pop());) {
    if (reason._tag === tag) return reason;
    const parts = reason.left && reason.right ? [reason.left, reason.right] : reason.reasons;
    if (parts) pending.push(...[...parts].reverse());
  }
  return undefined;
}

type Restore = <A, E, N>(m: Effect.Effect<A, E, N>) => Effect.Effect<A, E, N>;

/**
 * Runs `body`, and then runs `then` on its exit, with interruption turned off. `Effect.ensuring`
 * would not do, because its finalizer can neither fail nor replace the outcome.
 */
function runThenUninterruptibly<A, B, E, N, E2, N2>(
  body: () => Effect.Effect<A, E, N>,
  then: (exit: Exit<A, E>, restore: Restore) => Effect.Effect<B, E2, N2>,
): Effect.Effect<B, E2, N | N2> {
  return Effect.uninterruptibleMask((restore) =>
    Effect.flatMap(Effect.exit(restore(Effect.suspend(body))), (exit) => then(exit, restore)),
  );
}

/**
 * The form of `tryFinally` that blocks call. A `return`, `break` or `continue` in the finalizer
 * replaces the outcome of `body`.
 */
function control(
  body: () => Effect.Effect<unknown>,
  finalizer: (ending: { aborted: boolean; restore: Restore }) => Effect.Effect<unknown>,
): Effect.Effect<unknown> {
  return runThenUninterruptibly(body, (exit, restore) => {
    const aborted = exit._tag === "Failure" && !!findReason(exit.cause, "Interrupt");
    return Effect.flatMap(finalizer({ aborted, restore }), (jump) =>
      jumpsOut(jump) ? Effect.succeed(jump) : exit,
    );
  });
}

/** Blocks over Effect. A failure is a short circuit, and a defect is an exception. */
export const Effects: EffectsMonad = {
  pure: (value) => Effect.succeed(value),
  flatMap: /* @__PURE__ */ withTraits((m, f) => Effect.flatMap(m, f), {
    name: "Effect",
    accepts: (m) => Effect.isEffect(m),
    needsLift: true,
    trampolined: true,
  }),
  map: (m, f) => Effect.map(m, f),
  defer: (thunk) => Effect.suspend(thunk),
  // The mask lets a `catch` see what a `finally` threw during an interruption, as it does in Task.
  tryWith: <A, B, E, N, E2, N2>(
    body: () => Effect.Effect<A, E, N>,
    handler: (error: unknown) => Effect.Effect<B, E2, N2>,
  ) =>
    Effect.uninterruptibleMask((restore) =>
      Effect.matchCauseEffect(restore(Effect.suspend(body)), {
        onSuccess: Effect.succeed,
        onFailure: (cause): Effect.Effect<B, E | E2, N2> => {
          const died = findReason(cause, "Die");
          return died ? restore(handler(died.defect)) : Effect.failCause(cause);
        },
      }),
    ),
  tryFinally: /* @__PURE__ */ Object.assign(
    <A, B, E, N, E2, N2>(
      body: () => Effect.Effect<A, E, N>,
      finalizer: () => Effect.Effect<B, E2, N2>,
    ) => runThenUninterruptibly(body, (exit) => Effect.flatMap(finalizer(), () => exit)),
    { control },
  ),
};
