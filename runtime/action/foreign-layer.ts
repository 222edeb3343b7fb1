// The bottom layer of a stack whose base the machine cannot run, such as Seq, Result or a user's monad.
// The machine then runs inside that monad, as a coroutine: it pauses at each lifted value, the monad
// binds the value, and the machine resumes with the result. If the monad gives several values, each
// resumes its own copy of the machine.
import { closerOf, releaseOnThrow } from "../control/close-iterator.js";
import { runCoroutine, type CoroutineRunner, type CoroutineState } from "../control/coroutine.js";
import { isImmediate } from "../control/immediate.js";
import { type Dictionary, isSequence, mayBranch, type Traits } from "../core/dictionary.js";
import { raise, unexpected } from "../core/errors.js";
import { firstPresent } from "../nullable.js";
import { firstSome } from "../option.js";
import { type Action, type Failure, thrown } from "./action.js";
import type { Operations } from "./dictionary.js";
import { Layer, RUNNER_REGISTER } from "./layer.js";
import { Machine } from "./machine.js";
import { orElse, resultOperations } from "./recovery.js";

type RunPart = (m: unknown) => unknown;

interface RunOptions {
  /** The registers at the start. */
  start?: unknown[];
  /** Makes the run's value of the machine at the end. */
  finish?(end: Machine): unknown;
  /** The registers of the run that this one is embedded in. */
  outer?: unknown[];
}

export class ForeignLayer extends Layer {
  readonly operations: Operations = {};

  constructor(readonly M: Dictionary) {
    super(M.flatMap.traits?.name ?? "M");
    const { operations } = this;
    if (this.name === "Result") Object.assign(operations, resultOperations(0));
    for (const name of isSequence(M) ? ["from", "bracket"] : []) {
      operations[name] =
        (top) =>
        (...args) => {
          const m = Object(M)[name](...args);
          return top.lift(() => m);
        };
    }
    if (M.plus) {
      // Option's and Nullable's `plus` take the first that gives a value. The machine can do that itself,
      // and so needs no stack for a long chain of them.
      operations.plus =
        M.plus === firstSome || M.plus === firstPresent
          ? orElse(0)
          : (top) => (first, second) => this.embed(top, (run) => M.plus?.(run(first), run(second)));
    }
  }

  override find(m: unknown): Action | undefined {
    const { traits } = this.M.flatMap;
    return traits?.accepts(m) && !traits.needsLift ? this.liftValue(m) : undefined;
  }

  /** A user's monad has no test for its values, so `find` refuses them all, but `lift` takes any. */
  override expect(m: unknown, where = "lift"): Action {
    if (this.M.flatMap.traits?.accepts(m) === false) throw unexpected(where, this.name, m);
    return this.liftValue(m);
  }

  private liftValue(m: unknown): Action {
    this.M.flatMap.traits?.hold?.(m);
    return this.lift(() => m);
  }

  /** The traits of a layer over this one that depend on the monad at the bottom. */
  traitsOf(top: Layer): Partial<Traits> {
    const { M } = this;
    if (isImmediate(M)) return {};
    // Only the monad underneath knows when it has stopped, or its last branch has ended.
    const ensure = closerOf(M);
    return {
      branches: mayBranch(M),
      ensure:
        ensure &&
        ((body, release) => {
          // A run gives its exception as a value, so the monad cannot know that this one wins.
          const m = top.match(top.defer(body), (value, failure) =>
            failure?.cause === "throw"
              ? releaseOnThrow(() => raise(failure.value), release)
              : top.outcome(value, failure),
          );
          return this.embed(top, (run) => ensure(() => run(m), release));
        }),
    };
  }

  /** Runs `action` as a value of the monad. */
  run(action: Action, options: RunOptions = {}): unknown {
    const { M } = this;
    const { start = [], finish = (end: Machine) => end.result(), outer = [] } = options;
    // The cast is safe: only `observingBottom` writes this register.
    const runner = (start[RUNNER_REGISTER] as CoroutineRunner | undefined) ?? runCoroutine;
    // A lazy monad does not show the value that it short-circuited with. Each run has its own failure
    // for that, since it may be the finalizer of an outer run, whose failure it must only pass on.
    const shortCircuit: Failure = { cause: 0 };
    const advance = (machine: Machine, next: Action): CoroutineState => {
      const wait = machine.advance(next);
      if (!wait) {
        const { failure } = machine;
        const hasShortCircuited = isImmediate(M) ? failure?.cause === 0 : failure === shortCircuit;
        if (!hasShortCircuited) return { end: () => M.pure(finish(machine)) };
        // A `finally` further out sees the state as it is now.
        Object.assign(outer, machine.registers);
        return { stopped: failure?.value };
      }
      // Nothing is left to do here, so nested choices do not pass their values through one another.
      if (wait.op === "suspend" && !machine.frame) return { end: () => wait.input(machine) };
      return {
        source: wait.op === "lift" ? wait.input() : wait.input(machine),
        mayCleanUp: wait.op === "suspend",
        next: (value) =>
          advance(
            new Machine([...machine.registers], machine.frame),
            // The cast is safe: a `suspend` gives nothing but actions.
            wait.op === "lift" ? wait.next(value) : (value as Action),
          ),
        throw: (error) => advance(machine, this.fail(thrown(error))),
        stop: (value) =>
          advance(machine, this.fail(isImmediate(M) ? { cause: 0, value } : shortCircuit)),
      };
    };
    return runner(M, () => advance(new Machine([...start]), action));
  }

  /**
   * An action for an operation of the monad itself, such as its `plus`. `combine` is given a function that
   * runs an action as a value of the monad, from the registers as they are now.
   */
  embed(top: Layer, combine: (run: RunPart) => unknown): Action {
    const resume = ({ registers, value, failure }: Machine): Action =>
      this.enter((machine) => {
        Object.assign(machine.registers, registers);
        return this.outcome(value, failure);
      });
    return top.suspend(({ registers }) => {
      const options = { start: [...registers], finish: resume, outer: registers };
      return combine((m) => this.run(top.expect(m), options));
    });
  }
}
