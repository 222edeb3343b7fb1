// An async block whose monad is Task, a stack over it, or not known at build time. It is compiled to
// one native async function, which reports each step to an `AsyncFunctionRun`. What the run does about it
// depends on the monad, so the same code can give a promise of a Result, or an action.
// `macro/emit/async-function.ts` shows the code.
import { dictionary, nameOf } from "../core/checks.js";
import type { Dictionary, ShortCircuit } from "../core/dictionary.js";
import type { AsyncBlockBody, AsyncFunctionRun } from "./async-run.js";
import { readerOf } from "./immediate.js";

export function asyncBlock(monad: unknown, body: AsyncBlockBody): unknown {
  const M = dictionary(monad);
  const layer = M.flatMap.traits?.layer;
  if (layer?.bottom.asyncBlock) return layer.bottom.asyncBlock(layer, M, body);
  const reader = asyncReaderOf(M);
  const result = body(M, new ImmediateRun(reader));
  return reader.finish ? result.then(reader.finish) : result;
}

/** The reader for an async block that gives a promise. Only a monad like Result has one. */
export function asyncReaderOf(M: Dictionary): ShortCircuit {
  const reader = readerOf(M);
  if (reader && nameOf(M) !== "Identity") return reader;
  throw new TypeError(
    "An async block needs Task, a stack over Task, Option, Result, Nullable or a dictionary with " +
      `immediate: true, not ${nameOf(M)}. For a sequence, write monadic(async …).`,
  );
}

/** A run in a monad like Result. Nothing can stop it, so most of its members do nothing. */
class ImmediateRun implements AsyncFunctionRun {
  value: unknown;
  failure: unknown;

  constructor(private readonly reader: ShortCircuit) {}

  holds(m: unknown, bind: string): boolean {
    const { reader } = this;
    const passes = reader.passes(m, bind);
    if (passes) this.value = reader.value(m);
    else this.failure = reader.result(m);
    return passes;
  }

  start(): void {}

  succeeded(): boolean {
    return false;
  }

  stoppable(source: unknown): unknown {
    return source;
  }

  stoppableOperand(operand: unknown): unknown {
    return operand;
  }

  throwIfStopped(value?: unknown): unknown {
    return value;
  }

  iterate(source: unknown): unknown {
    return source;
  }

  caught(error: unknown): unknown {
    return error;
  }

  returnStop(error: unknown): never {
    throw error;
  }

  shield(): boolean {
    return false;
  }

  unshield(): void {}
}
