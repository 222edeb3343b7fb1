import { wrongKind } from "../errors.js";
import { type Action, type Failure, isActionOf, Op, type Registers } from "./action.js";

type Waiting = Extract<Action, { op: Op.FlatMap | Op.Recover }>;

/** Frames are never changed, so the branches of a transformer can share them. */
interface Frame {
  readonly op: Waiting["op"];
  readonly next: (input: never) => unknown;
  readonly outer: Frame | undefined;
}

/** Where `advance` stops: at the end, at a failure that nothing recovers from, or at a lift. */
export type Stop = Extract<Action, { op: Op.Pure | Op.Fail | Op.Lift }>;

export class Machine implements Registers {
  constructor(
    readonly monad: string,
    public state: unknown,
    public frame?: Frame,
  ) {}

  /** A machine that goes on from here without disturbing this one. */
  fork(): Machine {
    return new Machine(this.monad, this.state, this.frame);
  }

  /** Runs `start` as far as it goes without the monad underneath. */
  advance(start: unknown): Stop {
    for (let action = start; ;) {
      let stop;
      try {
        stop = this.run(action);
      } catch (error) {
        action = this.failure({ cause: "throw", error });
        continue;
      }
      if (stop.op === Op.Fail && stop.a.cause === "throw") throw stop.a.error;
      return stop;
    }
  }

  failure(failure: Failure): Action {
    return { monad: this.monad, op: Op.Fail, a: failure, b: undefined };
  }

  private run(action: unknown): Stop {
    const { monad } = this;
    for (;;) {
      if (!isActionOf(monad, action)) throw wrongKind(monad, action);
      let input: unknown;
      let handler = Op.FlatMap;
      switch (action.op) {
        case Op.FlatMap:
        case Op.Recover:
          this.frame = { op: action.op, next: action.b, outer: this.frame };
          action = action.a;
          continue;
        case Op.Defer:
          action = action.a();
          continue;
        case Op.Lift:
          return action;
        case Op.Pure:
          input = action.a;
          break;
        case Op.Access:
          input = action.a(this);
          break;
        case Op.Fail:
          input = action.a;
          handler = Op.Recover;
      }
      let { frame } = this;
      while (frame && frame.op !== handler) frame = frame.outer;
      this.frame = frame?.outer;
      if (!frame) {
        return action.op === Op.Fail ? action : { monad, op: Op.Pure, a: input, b: undefined };
      }
      const { next } = frame;
      // The frame was chosen by its kind, so it takes this kind of input.
      action = next(input as never);
    }
  }
}
