// Option, Result and Nullable: the generator runs once, and a short circuit is a `return` at the
// bind, which runs `finally` and skips `catch`.
import type { Dictionary, ShortCircuit } from "../dictionary.js";
import { type Block, EMPTY, Run, type Step } from "./run.js";

/** Carries a short circuit through the generator's `return`, unless a `finally` overrides it. */
class Stopped {
  constructor(readonly result: unknown) {}
}

export function runShortCircuit(M: Dictionary, monad: ShortCircuit, block: Block): unknown {
  const run = new Run(M, block, true);
  const { generator } = run;
  for (let step: Step = generator.next(); ;) {
    const m = run.sourceAt(step);
    if (step.done) return resultOf(M, step.value);
    step =
      m !== EMPTY && monad.passes(m)
        ? generator.next(monad.value(m))
        : generator.return(stop(M, monad, m));
  }
}

export async function runShortCircuitAsync(
  M: Dictionary,
  monad: ShortCircuit,
  block: Block,
): Promise<unknown> {
  const run = new Run<AsyncGenerator>(M, block, false);
  const { generator } = run;
  const resume = (m: unknown) =>
    m !== EMPTY && monad.passes(m)
      ? generator.next(monad.value(m))
      : generator.return(stop(M, monad, m));
  for (let step: Step = await generator.next(); ;) {
    const source = run.sourceAt(step);
    if (step.done) return resultOf(M, step.value);
    let resumed;
    try {
      resumed = resume(await source);
    } catch (error) {
      resumed = generator.throw(error);
    }
    step = await resumed;
  }
}

function stop(M: Dictionary, monad: ShortCircuit, m: unknown): Stopped {
  return new Stopped(m === EMPTY ? M.empty?.() : monad.result(m));
}

function resultOf(M: Dictionary, returned: unknown): unknown {
  return returned instanceof Stopped ? returned.result : M.pure(returned);
}
