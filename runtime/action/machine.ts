// The interpreter of actions. What is left to do after the current action is a linked list of
// frames on the heap, and not JavaScript's call stack.
import { type Action, type Failure, thrown, type Wait } from "./action.js";

/** Frames are never changed, so the branches of a transformer can share them. */
interface Frame {
  readonly waiting: Extract<Action, { op: "flatMap" | "match" }>;
  readonly outer: Frame | undefined;
}

export class Machine {
  /** How the run ended, once it has. */
  value: unknown = undefined;
  failure: Failure | undefined = undefined;

  // The rest is for stopping, which only a Task's fiber can do. It is here because `try`, `bracket`
  // and `catchError` are written once, for every monad.

  /** Set once the task has been told to stop. */
  stop: Failure | undefined = undefined;
  /** How many cleanups and acquires are running. A stop waits until there are none. */
  shields = 0;
  /** Whether the stop has begun to unwind the task. Any later failure comes from a cleanup. */
  stopRaised = false;
  /** Whether a `catch` is running in a stopped task. Its binds go on, but its first wait ends it. */
  inHandler = false;
  /**
   * `App.run(m)` turns an `err` into a plain value, and a stop replaces any plain value. But the
   * first failure must stand. So this is set if that `err` came before the stop was raised.
   */
  failedBeforeStop = false;

  constructor(
    readonly registers: unknown[],
    public frame?: Frame,
  ) {}

  /** Whether the task has been told to stop, and no cleanup holds that back. */
  get mustStop(): boolean {
    return this.stop !== undefined && this.shields === 0;
  }

  /** The stop, if the task must stop. The caller then fails with it. */
  raiseStop(): Failure | undefined {
    if (!this.mustStop) return undefined;
    this.stopRaised = true;
    return this.stop;
  }

  /** Called each time that a bind has given a value. It gives the stop if the task may not go on. */
  checkpoint(): Failure | undefined {
    return undefined;
  }

  /** Called when a short circuit becomes a plain value. It sets `failedBeforeStop`. */
  noteFailureAsValue(): void {
    this.failedBeforeStop = this.mustStop && !this.stopRaised;
  }

  /** Runs `action` to the end, or up to a wait, which it returns. */
  advance(action: Action): Wait | undefined {
    for (;;) {
      try {
        return this.interpret(action);
      } catch (error) {
        action = action.layer.fail(thrown(error));
      }
    }
  }

  /** Runs an action that has no wait in it, and gives its value. */
  finish(action: Action): unknown {
    this.advance(action);
    return this.result();
  }

  /** The value at the end. By then, every short circuit has become a value. */
  result(): unknown {
    if (this.failure) throw this.failure.value;
    return this.value;
  }

  private interpret(action: Action): Wait | undefined {
    for (;;) {
      let value: unknown;
      let failure: Failure | undefined;
      switch (action.op) {
        case "flatMap":
        case "match":
          this.frame = { waiting: action, outer: this.frame };
          action = action.layer.expect(action.input);
          continue;
        case "pure":
          value = action.input;
          break;
        case "access":
          value = action.input(this.registers);
          break;
        case "defer": {
          // Called with no `this`, since it is the user's.
          const { layer, input: thunk } = action;
          action = layer.expect(thunk());
          continue;
        }
        case "enter":
          action = action.input(this);
          continue;
        case "fail":
          failure = action.input;
          break;
        default:
          return action;
      }
      let { frame } = this;
      if (frame?.waiting.op === "flatMap") failure ??= this.checkpoint();
      while (failure && frame?.waiting.op === "flatMap") frame = frame.outer;
      this.frame = frame?.outer;
      if (!frame) {
        this.value = value;
        this.failure = failure;
        return undefined;
      }
      const { layer, op, next } = frame.waiting;
      action = layer.expect(op === "flatMap" ? next(value) : next(value, failure, this));
    }
  }
}
