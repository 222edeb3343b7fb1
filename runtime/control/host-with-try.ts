import { type Dictionary, suspend } from "../core/dictionary.js";
import type { Host, Pause, Waiting } from "./host.js";
import { again, leave, onSignal, rounds } from "./loop.js";
import type { Control, Ending } from "./members.js";

/** A host that also tells its coroutine of an exception or a short circuit, through `control`. */
export function hostWithTry(control: Control): Host {
  return (M, start) =>
    suspend(M, () => onSignal(M, hostInRounds(M, control, start), (signal) => signal.next()));
}

/** Gives the signal that the last round left with. In a finalizer, `restore` undoes its shield. */
function hostInRounds(
  M: Dictionary,
  control: Control,
  start: () => Pause,
  restore?: Ending["restore"],
): unknown {
  const { tryWith, tryFinally } = control;
  let waiting: Waiting | undefined;

  const round = (resume: () => Pause): unknown => {
    waiting = undefined;
    const pause = resume();
    if (!("source" in pause)) return leave(M, pause.end);
    waiting = pause;
    const goOn = (next: () => Pause) => again(M, () => round(next));
    // A `finally` may override what stopped the coroutine, which then goes on with its work.
    const source = restore && !pause.mayCleanUp ? restore(pause.source) : pause.source;
    if (!tryWith) return M.flatMap(source, (value) => goOn(() => pause.next(value)));
    // The next round must run outside the handler's reach.
    const step = tryWith(
      () => M.flatMap(source, (value) => M.pure(() => pause.next(value))),
      (error) => M.pure(() => pause.throw(error)),
    );
    // Both sides give a way to resume.
    return M.flatMap(step, (next) => goOn(next as () => Pause));
  };

  const all = () => rounds(M, () => round(start));
  if (!tryFinally) return all();
  return tryFinally(all, (ending) => {
    const pause = waiting;
    if (!pause) return leave(M);
    const stop = () => pause.stop(undefined, ending?.aborted);
    return hostInRounds(M, control, stop, restore ?? ending?.restore);
  });
}
