// Immediate monads, such as Result: the generator runs once, and a short circuit is a `return` at
// the bind, which runs `finally` and skips `catch`.
import { finish } from "../control/immediate.js";
import type { Dictionary, ShortCircuit } from "../core/dictionary.js";
import { type Call, EMPTY, Run, type Step, Stopped } from "./run.js";
import { warnIfNested } from "./warnings.js";

export function runShortCircuit(M: Dictionary, reader: ShortCircuit, call: Call): unknown {
  const run = new Run(M, call, true);
  const { generator } = run;
  for (let step: Step = generator.next(); ;) {
    const source = run.sourceAt(step);
    if (step.done) return resultOf(M, reader, step.value);
    const m = source === EMPTY ? M.empty?.() : source;
    let passes;
    try {
      passes = reader.passes(m);
    } catch (error) {
      step = generator.throw(error);
      continue;
    }
    step = passes
      ? generator.next(reader.value(m))
      : generator.return(new Stopped(reader.result(m)));
  }
}

export async function runShortCircuitAsync(
  M: Dictionary,
  reader: ShortCircuit,
  call: Call,
): Promise<unknown> {
  const run = new Run<AsyncGenerator>(M, call, false);
  const { generator } = run;
  const resume = (m: unknown) =>
    reader.passes(m)
      ? generator.next(reader.value(m))
      : generator.return(new Stopped(reader.result(m)));
  for (let step: Step = await generator.next(); ;) {
    const source = run.sourceAt(step);
    if (step.done) return resultOf(M, reader, step.value);
    let resumed;
    try {
      resumed = resume(source === EMPTY ? M.empty?.() : await source);
    } catch (error) {
      resumed = generator.throw(error);
    }
    step = await resumed;
  }
}

function resultOf(M: Dictionary, reader: ShortCircuit, returned: unknown): unknown {
  if (returned instanceof Stopped) return finish(reader, returned.result);
  warnIfNested(M, returned);
  return finish(reader, M.pure(returned));
}
