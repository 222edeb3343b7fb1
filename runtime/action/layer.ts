import type { AsyncBlockBody } from "../control/async-run.js";
import type { Dictionary } from "../core/dictionary.js";
import { monadOf, stackHint, unexpected } from "../core/errors.js";
import { type Action, type Continuation, type Failure, Instruction } from "./action.js";
import type { Machine } from "./machine.js";

/**
 * The register of another library's monad at the bottom of a stack, which has no state of its own.
 * Once a `try` has started, it holds the runner that lets the machine see that monad's failures
 * (`../try/actions.ts`). An argument would be plainer, but a block and its stack may come from
 * different copies of the runtime, and version 0.3 uses this register.
 */
export const RUNNER_REGISTER = 0;

/**
 * One monad of a stack, and the constructors of its actions. A whole stack runs on one machine,
 * which has a register for each layer: its state, environment or log.
 */
export class Layer {
  readonly depth: number;
  /** The layer at the bottom of the stack. */
  readonly bottom: Layer;
  /**
   * Makes an action of an async block. Only Task's layer has this, so it also tells whether a stack
   * can await. It is set from outside so that a program with no Task carries none of that code.
   */
  declare asyncBlock?: (top: Layer, M: Dictionary, body: AsyncBlockBody) => Action;

  constructor(
    /** Such as `StateT(Seq)`. Layers are compared by name, so that copies of a dictionary agree. */
    readonly name: string,
    readonly base?: Layer,
    /** Makes an action of plain data that this layer binds, such as a Result. */
    readonly fromData?: (layer: Layer, m: unknown) => Action | undefined,
  ) {
    this.depth = base ? base.depth + 1 : 0;
    this.bottom = base?.bottom ?? this;
  }

  /** `m` as an action of the outermost layer that fits it. */
  find(m: unknown): Action | undefined {
    // The cast is safe: every value but null and undefined can be asked for a property, and only an
    // action has these.
    const action = m as Action | undefined;
    return action?.layer === this || monadOf(m) === this.name
      ? action
      : (this.fromData?.(this, m) ?? this.base?.find(m));
  }

  /** As `find`, but throws if no layer fits. `where` names the operation that was given `m`. */
  expect(m: unknown, where?: string): Action {
    // Most calls end here, which is small enough to be inlined. The cast is safe: only an action
    // has a layer.
    if ((m as Action | undefined)?.layer === this) return m as Action;
    const action = this.find(m);
    if (action) return action;
    throw unexpected(where ?? "run or flatMap", this.name, m, where ? "" : stackHint(this.name, m));
  }

  pure(value: unknown): Action {
    return new Instruction(this, "pure", value, undefined);
  }

  fail(failure: Failure): Action {
    return new Instruction(this, "fail", failure, undefined);
  }

  /** Passes on what a `match` was given. */
  outcome(value: unknown, failure: Failure | undefined): Action {
    return failure ? this.fail(failure) : this.pure(value);
  }

  flatMap(m: unknown, f: (value: unknown) => unknown): Action {
    return new Instruction(this, "flatMap", m, f);
  }

  match(m: unknown, f: Continuation): Action {
    return new Instruction(this, "match", m, f);
  }

  defer(thunk: () => unknown): Action {
    return new Instruction(this, "defer", thunk, undefined);
  }

  enter(f: (machine: Machine) => Action): Action {
    return new Instruction(this, "enter", f, undefined);
  }

  access(f: (registers: unknown[]) => unknown): Action {
    return new Instruction(this, "access", f, undefined);
  }

  lift(start: () => unknown, next = (value: unknown) => this.pure(value)): Action {
    return new Instruction(this, "lift", start, next);
  }

  suspend(start: (machine: Machine) => unknown): Action {
    return new Instruction(this, "suspend", start, undefined);
  }

  /** Calls `thunk` when it runs, awaits the result if the stack can, and runs what `f` makes of it. */
  perform(thunk: () => unknown, f: (value: unknown) => Action): Action {
    return this.bottom.asyncBlock ? this.lift(thunk, f) : this.enter(() => f(thunk()));
  }
}
