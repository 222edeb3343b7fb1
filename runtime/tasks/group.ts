// The members of an `all`, a `race` or a `timeout`, each on a fiber of its own. Once the group's
// outcome is decided, it stops the members that are still running, and waits for their cleanups.
// So no task outlives the one that started it.
import type { Action, Failure } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { checkDeadlines, type Deadline } from "./deadline.js";
import { Fiber } from "./fiber.js";
import type { Signals } from "./signals.js";

export interface GroupOptions {
  /** Whether the first value decides the group, as the first failure always does. */
  races?: boolean;
  concurrency?: number;
  /** Whether the members work on their parent's state and log. There may then be only one. */
  sharesRegisters?: boolean;
  deadline?: Deadline;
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
  readonly ended: Promise<unknown>;
  outcome: Outcome | undefined;
  private resolve!: (action: unknown) => void;
  private readonly values: unknown[] = [];
  private readonly running = new Set<Fiber>();
  /** The signals of members that have given a value, which is dropped if the group fails. */
  private readonly finishedSignals: Signals[] = [];
  /** What the members were stopped with: the parent's own stop, or one that this group made. */
  private stoppedWith: Failure | undefined;
  private started = 0;
  private startQueued: (() => void) | undefined;

  constructor(
    private readonly layer: Layer,
    private readonly parent: Fiber,
    private readonly members: Action[],
    private readonly options: GroupOptions,
  ) {
    this.ended = new Promise((resolve) => (this.resolve = resolve));
  }

  start(): Promise<unknown> {
    const { parent, members, options } = this;
    // The cast is safe: `cancel` is called only once the parent has a stop.
    parent.cancel = () => this.stop(parent.stop as Failure);
    if (members.length > (options.concurrency ?? Infinity)) this.prepareQueue();
    while (this.hasRoom()) this.runMember(this.addMember());
    if (this.running.size === 0) this.resolve(this.resultIfOver());
    return this.ended;
  }

  /** Unless the outcome has been decided, this fails the members with `stop`, and the parent with `failure`. */
  stop(stop: Failure, failure = stop): void {
    if (!this.outcome) this.decide({ rank: Rank.Stop, failure }, stop);
  }

  /**
   * Gives a function that schedules `job`. Whoever calls that, `job` runs in the async context
   * that is current now, and a stack trace that is taken in it leads to the parent.
   */
  inParentContext(job: () => void): () => void {
    let schedule!: () => void;
    new Promise<void>((resolve) => (schedule = resolve))
      // This empty step is a delay. A member's wait takes two microtasks to resume, and a timeout
      // that is due at the same moment must not overtake it.
      .then()
      .then(() => (job(), this.resultIfOver()))
      .then(this.resolve);
    return schedule;
  }

  /** The next start is prepared before each member runs, so that none can change another's context. */
  private prepareQueue(): void {
    this.startQueued = this.inParentContext(() => {
      this.prepareQueue();
      if (this.hasRoom()) this.runMember(this.addMember());
      if (this.hasRoom()) this.startQueued?.();
    });
  }

  private hasRoom(): boolean {
    const { concurrency = Infinity } = this.options;
    return (
      !this.outcome && this.started < this.members.length && this.running.size + 1 <= concurrency
    );
  }

  private addMember(): Member {
    const { parent } = this;
    const { sharesRegisters, deadline = parent.deadline } = this.options;
    const registers = sharesRegisters ? parent.registers : [...parent.registers];
    const fiber = new Fiber(registers, true, deadline);
    this.running.add(fiber);
    return { fiber, index: this.started++ };
  }

  private runMember({ fiber, index }: Member): void {
    if (nesting === MAX_NESTING) return onFreshStack(() => this.runMember({ fiber, index }));
    // A member whose start was put off may have been stopped meanwhile, and then runs nothing.
    // The cast is safe: `hasRoom` has seen that there is a member.
    const action = fiber.stop ? this.layer.pure(undefined) : (this.members[index] as Action);
    nesting++;
    try {
      // Every member leads to the group's promise, for stack traces, but only the last one settles it.
      fiber.run(action, () => this.memberEnded(fiber, index)).then(this.resolve);
    } finally {
      nesting--;
    }
  }

  private memberEnded(fiber: Fiber, index: number): unknown {
    const { parent, outcome } = this;
    const { races } = this.options;
    const { value, signals } = fiber;
    const failure = fiber.finalFailure();
    const rank = fiber.stopRaised ? Rank.FailedCleanup : Rank.OwnOutcome;
    const decides = failure ? failure.cause !== "stop" : races;
    this.running.delete(fiber);
    if (signals && parent.isExposed) parent.ownSignals().inherit(signals);

    if (!decides) {
      this.values[index] = value;
      if (signals) this.finishedSignals.push(signals);
      // Members may have no bind of their own at which to notice a timeout.
      checkDeadlines(fiber.deadline);
      if (this.hasRoom()) this.startQueued?.();
    } else if (!outcome) this.decide({ rank, value, failure }, { cause: "stop" });
    else if (rank > outcome.rank) {
      this.outcome = { rank, value, failure };
      if (fiber.failedBeforeStop) parent.noteFailureAsValue();
    }
    return this.resultIfOver();
  }

  private decide(outcome: Outcome, stop: Failure): void {
    this.outcome = outcome;
    this.stoppedWith = stop;
    for (const fiber of this.running) stopMember(fiber, stop);
    for (const signals of this.finishedSignals) signals.abort(stop);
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

/** Groups may be nested to any depth, so now and then starting or stopping one takes a fresh stack. */
const MAX_NESTING = 50;
let nesting = 0;

function onFreshStack(job: () => void): void {
  Promise.resolve().then(job);
}

function stopMember(fiber: Fiber, stop: Failure): void {
  if (nesting === MAX_NESTING) return onFreshStack(() => stopMember(fiber, stop));
  nesting++;
  try {
    fiber.requestStop(stop);
  } finally {
    nesting--;
  }
}
