import { type Action, type Failure, type Lift, thrown } from "./action.js";

/** Frames are never changed, so the branches of a transformer can share them. */
interface Frame {
  readonly waiting: Extract<Action, { op: "flatMap" | "match" }>;
  readonly outer: Frame | undefined;
}

export class Machine {
  /** How the run ended, once it has. */
  value: unknown = undefined;
  failure: Failure | undefined = undefined;
  /** Set when a Task is told to stop, which it does once no cleanup shields it. */
  abort: Failure | undefined = undefined;
  shields = 0;

  constructor(
    readonly registers: unknown[],
    public frame?: Frame,
  ) {}

  /** The abort, if it is due now. */
  get interruption(): Failure | undefined {
    return this.shields ? undefined : this.abort;
  }

  /** Runs `action` to the end, or up to a lift, which it gives. */
  advance(action: Action): Lift | undefined {
    for (;;) {
      try {
        return this.run(action);
      } catch (error) {
        action = action.layer.fail(thrown(error));
      }
    }
  }

  /** What `lift` waits for. A user's thunk is passed nothing. */
  sourceOf({ a: start, b: takesMachine }: Lift): unknown {
    return takesMachine ? start(this) : (start as () => unknown)();
  }

  /** Runs an action that has no lift in it, and gives its value. */
  finish(action: Action): unknown {
    this.advance(action);
    return this.result();
  }

  /** The value at the end. By then, the only failure left is an exception. */
  result(): unknown {
    if (this.failure) throw this.failure.value;
    return this.value;
  }

  private run(action: Action): Lift | undefined {
    for (;;) {
      let value: unknown;
      let failure: Failure | undefined;
      switch (action.op) {
        case "flatMap":
        case "match":
          this.frame = { waiting: action, outer: this.frame };
          action = action.layer.adopt(action.a);
          continue;
        case "pure":
          value = action.a;
          break;
        case "access":
          value = action.a(this.registers);
          break;
        case "defer": {
          const { layer, a: thunk } = action;
          action = layer.adopt(thunk());
          continue;
        }
        case "enter":
          action = action.a(this);
          continue;
        case "lift":
          return action;
        case "fail":
          failure = action.a;
      }
      let { frame } = this;
      while (failure && frame?.waiting.op === "flatMap") frame = frame.outer;
      this.frame = frame?.outer;
      if (!frame) {
        this.value = value;
        this.failure = failure;
        return undefined;
      }
      const { layer, op, b: next } = frame.waiting;
      action = layer.adopt(op === "flatMap" ? next(value) : next(value, failure, this));
    }
  }
}
