// The members of an `all`, a `race`, a `timeout` or a `within`, each on a fiber of its own. Once the
// group's outcome is decided, it stops the members that are still running, and waits for their cleanups.
// So no task outlives the one that started it.
import type { Action, Failure } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { checkDeadlines, type Deadline } from "./deadline.js";
import { Fiber } from "./fiber.js";
import { enterNested, leaveNested, onFreshStack } from "./nesting.js";
import { Signals } from "./signals.js";

export interface GroupOptions {
  /** Whether the first value decides the group, as the first failure always does. */
  races?: boolean;
  concurrency?: number;
  /** Whether the members work on their parent's state and log. There may then be only one. */
  sharesRegisters?: boolean;
  deadline?: Deadline;
  /** Whether members may be added without end, so that the group must not keep all their signals. */
  isStream?: boolean;
}

/** An outcome is replaced only by one of a higher rank. Any other is dropped. */
const enum Rank {
  /** The group was stopped from outside, or ran out of time. */
  Stop,
  /** A cleanup failed while that stop was unwinding a member. */
  FailedCleanup,
  /** A member had reached this outcome before any stop took effect. */
  OwnOutcome,
}

interface Outcome {
  rank: Rank;
  value?: unknown;
  failure: Failure | undefined;
}

interface Member {
  fiber: Fiber;
  index: number;
}

/** A promise that is resolved with this never settles. */
const NEVER = { then(): void {} };

export class Group {
  /** The action that the parent goes on with: every member's value in order, or the outcome. */
  readonly ended: Promise<Action>;
  outcome: Outcome | undefined;
  onMemberEnded: (() => void) | undefined;
  private resolve!: (action: unknown) => void;
  private readonly values: unknown[] = [];
  private readonly running = new Set<Fiber>();
  /** The signals of members that have given a value, which is dropped if the group fails. */
  private finishedSignals: Signals | undefined;
  /** What the members were stopped with: the parent's own stop, or one that this group made. */
  private stoppedWith: Failure | undefined;
  private started = 0;

  constructor(
    private readonly layer: Layer,
    private readonly parent: Fiber,
    private readonly members: Action[],
    private readonly options: GroupOptions,
  ) {
    // The cast is safe: the promise is resolved with an action, or with `NEVER`.
    this.ended = new Promise<unknown>((resolve) => (this.resolve = resolve)) as Promise<Action>;
  }

  /** `cancel` is what a stop of the parent does. The cast is safe: by then, the parent has a stop. */
  start(cancel = () => this.stop(this.parent.stop as Failure)): Promise<Action> {
    const { parent, members, options } = this;
    parent.cancel = cancel;
    if (members.length > (options.concurrency ?? Infinity)) this.prepareQueue();
    for (let next; (next = this.nextToStart());) this.startMember(next);
    if (this.running.size === 0) this.resolve(this.resultIfOver());
    return this.ended;
  }

  /** Unless the outcome has been decided, this fails the members with `stop`, and the parent with `failure`. */
  stop(stop: Failure, failure = stop): void {
    if (!this.outcome) this.decide({ rank: Rank.Stop, failure }, stop);
  }

  /** Whether one more member may start now. */
  hasRoom(): boolean {
    const { concurrency = Infinity } = this.options;
    return !this.outcome && this.running.size + 1 <= concurrency;
  }

  startMember(action: Action, member = this.addMember()): void {
    if (!enterNested()) return onFreshStack(() => this.startMember(action, member));
    const { fiber, index } = member;
    // A member whose start was put off may have been stopped meanwhile, and then runs nothing.
    const work = fiber.stop ? this.layer.pure(undefined) : action;
    try {
      // Every member leads to the group's promise, for stack traces, but only the last one settles it.
      fiber.run(work, () => this.memberEnded(fiber, index)).then(this.resolve);
    } finally {
      leaveNested();
    }
  }

  /** Runs `job` once `due` is fulfilled, so that a stack trace that is taken in it leads to the parent. */
  after(due: Promise<unknown>, job: () => void): void {
    due.then(() => (job(), this.resultIfOver())).then(this.resolve);
  }

  /**
   * A queued member starts in the async context that is current here. The next start is prepared
   * before each member runs, so that none can change another's context.
   */
  private prepareQueue(): void {
    this.after(new Promise<void>((wake) => (this.onMemberEnded = wake)), () => {
      this.prepareQueue();
      const next = this.nextToStart();
      if (next) this.startMember(next);
      if (this.nextToStart()) this.onMemberEnded?.();
    });
  }

  private nextToStart(): Action | undefined {
    return this.hasRoom() ? this.members[this.started] : undefined;
  }

  private addMember(): Member {
    const { parent } = this;
    const { sharesRegisters, deadline = parent.deadline } = this.options;
    const registers = sharesRegisters ? parent.registers : [...parent.registers];
    const fiber = new Fiber(registers, true, deadline);
    this.running.add(fiber);
    return { fiber, index: this.started++ };
  }

  private memberEnded(fiber: Fiber, index: number): unknown {
    const { parent, outcome } = this;
    const { races, isStream } = this.options;
    const { value, signals } = fiber;
    const failure = fiber.finalFailure();
    const rank = fiber.stopRaised ? Rank.FailedCleanup : Rank.OwnOutcome;
    const decides = failure ? failure.cause !== "stop" : races;
    this.running.delete(fiber);
    if (signals && parent.isExposed) parent.ownSignals().inherit(signals);

    if (!decides) {
      this.values[index] = value;
      if (signals) (this.finishedSignals ??= new Signals(undefined, !isStream)).inherit(signals);
      // Members may have no bind of their own at which to notice a timeout.
      checkDeadlines(fiber.deadline);
    } else if (!outcome) this.decide({ rank, value, failure }, { cause: "stop" });
    else if (rank > outcome.rank) {
      this.outcome = { rank, value, failure };
      if (fiber.failedBeforeStop) parent.noteFailureAsValue();
    }
    this.onMemberEnded?.();
    return this.resultIfOver();
  }

  private decide(outcome: Outcome, stop: Failure): void {
    this.outcome = outcome;
    this.stoppedWith = stop;
    for (const fiber of this.running) stopMember(fiber, stop);
    this.finishedSignals?.abort(stop);
  }

  private resultIfOver(): Action | typeof NEVER {
    const { layer, parent, outcome } = this;
    if (this.running.size > 0) return NEVER;
    if (!outcome) return this.started < this.members.length ? NEVER : layer.pure(this.values);
    // If the parent's own stop unwound the members, it has taken effect in the parent too.
    if (outcome.rank !== Rank.OwnOutcome && this.stoppedWith === parent.stop) parent.raiseStop();
    return layer.outcome(outcome.value, outcome.failure);
  }
}

function stopMember(fiber: Fiber, stop: Failure): void {
  if (!enterNested()) return onFreshStack(() => stopMember(fiber, stop));
  try {
    fiber.requestStop(stop);
  } finally {
    leaveNested();
  }
}
