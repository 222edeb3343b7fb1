import { monadOf, stackHint, unexpected } from "../core/errors.js";
import type { Action, Continuation, Failure, Lift } from "./action.js";
import type { Machine } from "./machine.js";

/**
 * One monad of a stack, and the constructors of its actions. A whole stack runs on one machine,
 * which has a register for each layer: its state, environment or log.
 */
export class Layer {
  readonly depth: number;
  /** The layer at the bottom of the stack. */
  readonly root: Layer;
  /** On a root: whether it awaits what is lifted. */
  declare waits?: boolean;

  constructor(
    /** Such as `StateT(Seq)`. Layers are compared by name, so that copies of a dictionary agree. */
    readonly name: string,
    readonly base?: Layer,
    /** Makes an action of a value that is none, such as a plain Result, if this layer binds it. */
    readonly take?: (layer: Layer, m: unknown) => Action | undefined,
  ) {
    this.depth = base ? base.depth + 1 : 0;
    this.root = base?.root ?? this;
  }

  /** `m` as an action of the outermost layer that fits it. */
  find(m: unknown): Action | undefined {
    // Every value but null and undefined can be asked for a property, and only an action has these.
    const action = m as Action | undefined;
    return action?.layer === this || monadOf(m) === this.name
      ? action
      : (this.take?.(this, m) ?? this.base?.find(m));
  }

  adopt(m: unknown, where?: string): Action {
    // Most calls end here, which is small enough to be inlined. Only an action has a layer.
    if ((m as Action | undefined)?.layer === this) return m as Action;
    const action = this.find(m);
    if (action) return action;
    throw unexpected(where ?? "run or flatMap", this.name, m, where ? "" : stackHint(this.name, m));
  }

  pure(value: unknown): Action {
    return { layer: this, op: "pure", a: value, b: undefined };
  }

  fail(failure: Failure): Action {
    return { layer: this, op: "fail", a: failure, b: undefined };
  }

  /** Passes on what a `match` was given. */
  outcome(value: unknown, failure: Failure | undefined): Action {
    return failure ? this.fail(failure) : this.pure(value);
  }

  flatMap(m: unknown, f: (value: unknown) => unknown): Action {
    return { layer: this, op: "flatMap", a: m, b: f };
  }

  match(m: unknown, f: Continuation): Action {
    return { layer: this, op: "match", a: m, b: f };
  }

  defer(thunk: () => unknown): Action {
    return { layer: this, op: "defer", a: thunk, b: undefined };
  }

  enter(f: (machine: Machine) => Action): Action {
    return { layer: this, op: "enter", a: f, b: undefined };
  }

  access(f: (registers: unknown[]) => unknown): Action {
    return { layer: this, op: "access", a: f, b: undefined };
  }

  lift(start: Lift["a"], takesMachine?: boolean): Action {
    return { layer: this, op: "lift", a: start, b: takesMachine };
  }

  /** Calls `thunk` when it runs, awaits the result if the stack can, and runs what `f` makes of it. */
  perform(thunk: () => unknown, f: (value: unknown) => unknown): Action {
    return this.flatMap(this.root.waits ? this.lift(thunk) : this.access(() => thunk()), f);
  }
}
