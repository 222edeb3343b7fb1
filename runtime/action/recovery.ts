// The operations of a layer that can short-circuit, at the given depth in its stack.
import { checkCallback } from "../core/checks.js";
import { unexpected } from "../core/errors.js";
import { isResult } from "../core/tagged.js";
import type { Result } from "../result.js";
import type { Action } from "./action.js";
import type { Operations } from "./dictionary.js";
import type { Layer } from "./layer.js";

/** As in Haskell, the layers above go back to the state and the log that they had at the start. */
function recover(top: Layer, depth: number, m: unknown, f: (stopped: unknown) => unknown): Action {
  return top.enter((machine) => {
    const start = machine.registers.slice();
    return top.match(m, (value, failure, { registers }) => {
      if (failure?.cause !== depth) return top.outcome(value, failure);
      for (let above = depth + 1; above <= top.depth; above++) registers[above] = start[above];
      return f(failure.value);
    });
  });
}

export function takeResult(top: Layer, depth: number, m: unknown): Action | undefined {
  if (!isResult(m)) return undefined;
  // `isResult` has seen the shape.
  const result = m as Result<unknown, unknown>;
  return result.ok ? top.pure(result.value) : top.fail({ cause: depth, value: result });
}

export function resultOperations(depth: number): Operations {
  return {
    err: (top) => (error: unknown) => top.fail({ cause: depth, value: { ok: false, error } }),
    catchError: (top) => (m: unknown, f: (error: unknown) => unknown) =>
      // Only a failed Result stops this layer.
      recover(top, depth, m, (stopped) => f((stopped as { error: unknown }).error)),
    fromResult(top) {
      const take = (result: unknown): Action => {
        const action = takeResult(top, depth, result);
        if (!action) throw unexpected("fromResult", "a Result", result);
        return action;
      };
      return (thunk: () => unknown) => top.perform(checkCallback(thunk, "fromResult"), take);
    },
  };
}

export function orElse(depth: number): Operations[string] {
  return (top) => (first: unknown, second: unknown) => recover(top, depth, first, () => second);
}
