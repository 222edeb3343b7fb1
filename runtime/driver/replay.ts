// Every other monad. A generator cannot be copied, so when a bind gives a second value, a new one
// is fed the values that led to that bind.
import { again, leave, repeat } from "../control/loop.js";
import { type Dictionary, ensureOf, mayBranch, suspend } from "../dictionary.js";
import { type Block, EMPTY, Run, type Step } from "./run.js";

/** The values that a branch has bound, newest first. */
type History = { readonly value: unknown; readonly earlier: History } | undefined;

type AnyRun = Run<Generator | AsyncGenerator>;

/** `waits` is for async blocks, whose monad, AsyncSeq, awaits what its callbacks return. */
export function runWithReplay(M: Dictionary, block: Block, waits: boolean): unknown {
  const traits = M.flatMap.traits;
  const branches = mayBranch(M);
  const ensure = ensureOf(M);

  const after = <T>(result: T | Promise<T>, f: (result: T) => unknown): unknown =>
    // An async generator gives promises, and no other kind does.
    waits ? (result as Promise<T>).then(f) : f(result as T);

  const start = (history: History): unknown => {
    const run: AnyRun = new Run(M, block, true);
    const begin = () =>
      after((waits ? replayAsync : replay)(run, history), (step) => proceed(run, history, step));
    // A branch that ends at a bind leaves its generator waiting there, with its loops open.
    return ensure ? ensure(begin, () => run.generator.return(undefined)) : begin();
  };

  const proceed = (run: AnyRun, history: History, step: Step): unknown => {
    const m = run.sourceAt(step);
    if (step.done) return step.value === EMPTY ? M.empty?.() : leave(M, () => M.pure(step.value));
    let resumed = false;
    const goOn = (value: unknown): unknown => {
      const longer = branches ? { value, earlier: history } : undefined;
      if (resumed) {
        warnOnce();
        return start(longer);
      }
      resumed = true;
      return after(resume(run, value), (next) => proceed(run, longer, next));
    };
    return m === EMPTY ? goOn(EMPTY) : M.flatMap(m, (value) => again(M, () => goOn(value)));
  };

  // `repeat` suspends its first round only in the runtime's own monads.
  const whole = () => repeat(M, () => start(undefined));
  return traits?.trampolined ? whole() : suspend(M, whole);
}

/** A failed guard is a `return`, which a `finally` may override. */
function resume({ generator }: AnyRun, value?: unknown): Step | Promise<Step> {
  return value === EMPTY ? generator.return(EMPTY) : generator.next(value);
}

function replay(run: AnyRun, history: History): Step {
  // Called only for a block that is not async, so no step is a promise.
  let step = resume(run) as Step;
  for (const value of valuesOf(history)) {
    checkSamePath(run, step, value);
    step = resume(run, value) as Step;
  }
  return step;
}

async function replayAsync(run: AnyRun, history: History): Promise<Step> {
  let step = await resume(run);
  for (const value of valuesOf(history)) {
    checkSamePath(run, step, value);
    step = await resume(run, value);
  }
  return step;
}

function valuesOf(history: History): unknown[] {
  const values = [];
  for (let link = history; link; link = link.earlier) values.push(link.value);
  return values.reverse();
}

function checkSamePath(run: AnyRun, step: Step, value: unknown): void {
  if (step.done || (run.sourceAt(step) === EMPTY) !== (value === EMPTY)) {
    throw new Error(
      "A typed block took another path when it was replayed. Without babel-plugin-macros, the code " +
        "before a bind with several values must do the same thing each time.",
    );
  }
}

declare const process: { env: { NODE_ENV?: string } };

let warned = false;

function warnOnce(): void {
  if (warned) return;
  warned = true;
  try {
    // Spelled out so that bundlers replace it.
    if (process.env.NODE_ENV === "production") return;
  } catch {
    // With neither Node nor a bundler, nothing says that this is production.
  }
  console.warn(
    "monadic.macro: a bind gave several values, so a typed block was replayed: its earlier side " +
      "effects ran again and its objects were made again, which can change the result. Compile it " +
      "with babel-plugin-macros to run them once, and much faster.",
  );
}
