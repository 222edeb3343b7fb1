// A generator cannot be copied, so when a bind gives a second value, a new one is fed the values
// that led to that bind.
import { EMPTY, type Run, type Step, Stopped } from "./run.js";
import { warnIfReopened } from "./warnings.js";

/** What a branch has bound, newest first. */
export type History = (Entry & { readonly earlier: History }) | undefined;

export interface Entry {
  /** The source, if it is one that must not be made twice. */
  readonly stream?: unknown;
  /** `EMPTY` for a failed guard. */
  readonly value: unknown;
  readonly thrown?: boolean;
}

export type AnyRun = Run<Generator | AsyncGenerator>;

const GUARD_FAILED = /* @__PURE__ */ new Stopped(EMPTY);

/** A failed guard is a `return`, which a `finally` may override. */
export function resume({ generator }: AnyRun, { value, thrown }: Entry): Step | Promise<Step> {
  if (thrown) return generator.throw(value);
  return value === EMPTY ? generator.return(GUARD_FAILED) : generator.next(value);
}

export function replay(run: AnyRun, history: History): Step {
  // The cast is safe: called only for a block that is not async, so no step is a promise.
  let step = run.generator.next() as Step;
  for (const entry of entriesOf(history)) {
    checkSamePath(run, step, entry);
    step = resume(run, entry) as Step;
  }
  return step;
}

export async function replayAsync(run: AnyRun, history: History): Promise<Step> {
  let step = await run.generator.next();
  for (const entry of entriesOf(history)) {
    checkSamePath(run, step, entry);
    step = await resume(run, entry);
  }
  return step;
}

function entriesOf(history: History): Entry[] {
  const entries = [];
  for (let link = history; link; link = link.earlier) entries.push(link);
  return entries.reverse();
}

function checkSamePath(run: AnyRun, step: Step, { value, stream }: Entry): void {
  const source = step.done ? undefined : run.sourceAt(step);
  if (step.done || (source === EMPTY) !== (value === EMPTY)) {
    throw new Error(
      "A typed block took another path when it was replayed. Unless it is compiled, the code " +
        "before a bind with several values must do the same thing each time.",
    );
  }
  if (stream) warnIfReopened(stream, source);
}
