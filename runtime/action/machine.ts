import { unexpected } from "../errors.js";
import { type Action, type Failure, isActionOf, type Registers } from "./action.js";

type Waiting = Extract<Action, { op: "flatMap" | "recover" }>;

/** Frames are never changed, so the branches of a transformer can share them. */
interface Frame {
  readonly op: Waiting["op"];
  readonly next: (input: never) => unknown;
  readonly outer: Frame | undefined;
}

/** Where `advance` stops: at the end, at a failure that nothing recovers from, or at a lift. */
export type Stop = Extract<Action, { op: "pure" | "fail" | "lift" }>;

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
      if (stop.op === "fail" && stop.a.cause === "throw") throw stop.a.error;
      return stop;
    }
  }

  failure(failure: Failure): Action {
    return { monad: this.monad, op: "fail", a: failure, b: undefined };
  }

  private run(action: unknown): Stop {
    const { monad } = this;
    for (;;) {
      if (!isActionOf(monad, action)) throw unexpected("run or flatMap", monad, action);
      let input: unknown;
      let handler: Waiting["op"] = "flatMap";
      switch (action.op) {
        case "flatMap":
        case "recover":
          this.frame = { op: action.op, next: action.b, outer: this.frame };
          action = action.a;
          continue;
        case "defer":
          action = action.a();
          continue;
        case "lift":
          return action;
        case "pure":
          input = action.a;
          break;
        case "access":
          input = action.a(this);
          break;
        case "fail":
          input = action.a;
          handler = "recover";
      }
      let { frame } = this;
      while (frame && frame.op !== handler) frame = frame.outer;
      this.frame = frame?.outer;
      if (!frame) {
        return action.op === "fail" ? action : { monad, op: "pure", a: input, b: undefined };
      }
      const { next } = frame;
      // The frame was chosen by its kind, so it takes this kind of input.
      action = next(input as never);
    }
  }
}
