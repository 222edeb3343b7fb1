// The operations of a layer that can short-circuit, at the given depth in its stack.
import { checkCallback } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { isNeverthrowResult } from "../core/neverthrow.js";
import { isResult } from "../core/tagged.js";
import type { Action, Failure } from "./action.js";
import type { Operations } from "./dictionary.js";
import { runHandler, unlessStopped } from "./handlers.js";
import type { Layer } from "./layer.js";

type ErrorCallback = (error: unknown) => unknown;

/** The runtime's Results and neverthrow's hold their contents under the same names. */
interface AnyResult {
  ok?: boolean;
  value?: unknown;
  error?: unknown;
}

// The cast is safe: only a failed Result ends a Result layer.
export const errorIn = ({ value }: Failure): unknown => (value as AnyResult).error;

const failWith = (top: Layer, depth: number, error: unknown): Action =>
  top.fail({ cause: depth, value: { ok: false, error } });

/** As in Haskell, the layers above go back to the state and the log that they had at the start. */
function recover(top: Layer, depth: number, m: unknown, f: (failure: Failure) => unknown): Action {
  return unlessStopped(top, ({ registers }) => {
    const start = registers.slice();
    // The machine at the end is another one if a bind has branched.
    return top.match(m, (value, failure, machine) => {
      if (failure?.cause !== depth) return top.outcome(value, failure);
      for (let above = depth + 1; above <= top.depth; above++) {
        machine.registers[above] = start[above];
      }
      return runHandler(top, machine, () => f(failure));
    });
  });
}

/** The action that `m` stands for, if it is a Result of the runtime's or of neverthrow's. */
export function resultAsAction(top: Layer, depth: number, m: unknown): Action | undefined {
  // The cast is safe: its fields are read only once one of the two tests has passed.
  const result = m as AnyResult;
  if (isResult(m)) return result.ok ? top.pure(result.value) : top.fail({ cause: depth, value: m });
  if (!isNeverthrowResult(m)) return undefined;
  return m.isOk() ? top.pure(result.value) : failWith(top, depth, result.error);
}

export function resultOperations(depth: number): Operations {
  return {
    err: (top) => (error: unknown) => failWith(top, depth, error),
    catchError: (top) => (m: unknown, f: ErrorCallback) =>
      recover(top, depth, m, (failure) => f(errorIn(failure))),
    mapError: (top) => (m: unknown, f: ErrorCallback) => {
      checkCallback(f, "mapError");
      return top.match(top.expect(m, "mapError"), (value, failure) =>
        failure?.cause === depth
          ? failWith(top, depth, f(errorIn(failure)))
          : top.outcome(value, failure),
      );
    },
    fromResult(top) {
      const bind = (result: unknown): Action => {
        const action = resultAsAction(top, depth, result);
        if (!action) throw unexpected("fromResult", "a Result", result);
        return action;
      };
      return (thunk: () => unknown) => top.perform(checkCallback(thunk, "fromResult"), bind);
    },
  };
}

export function orElse(depth: number): Operations[string] {
  return (top) => (first: unknown, second: unknown) => recover(top, depth, first, () => second);
}
