// What the test knows of a run without asking the runtime: which parts of it have been stopped, and
// what each has open. It notes every breach of the rules in `faults`.
const MOST_STEPS = 50_000;

/** A part of a run that is stopped as one: the whole task, a member of a group, or a cleanup. */
export class Scope {
  /** The clock's turn in which it was told to stop. */
  stoppedIn = Infinity;
  /** When its timeout is due. */
  deadline = Infinity;
  /** Members and waits that it must outlive. */
  running = 0;
  signals = [];

  /** `stoppedWith` is the scope whose stop reaches this one. No stop reaches a cleanup. */
  constructor(stoppedWith, { isHandler = stoppedWith?.isHandler, resource } = {}) {
    this.chain = [this, ...(stoppedWith?.chain ?? [])];
    this.isHandler = isHandler;
    this.resource = resource ?? stoppedWith?.resource;
  }
}

export class Model {
  faults = new Set();
  root = new Scope();
  steps = 0;
  resources = [];
  handedOut = [];

  /** The driver may run on to its next bind after a stop, so there only a wait is a fault. */
  constructor(clock, { runsOn }) {
    Object.assign(this, { clock, runsOn });
  }

  check(holds, fault) {
    if (!holds) this.faults.add(fault);
  }

  stop(scope) {
    scope.stoppedIn = Math.min(scope.stoppedIn, this.clock.turn);
  }

  /**
   * Within a turn, the model and the runtime learn of a member's failure in no fixed order. But an
   * abort of the whole task, and an aborted signal, are certain at once.
   */
  isStopped({ chain }) {
    return chain.some(
      (scope) =>
        scope.stoppedIn < this.clock.turn + (scope === this.root) ||
        scope.signals.some(({ aborted }) => aborted),
    );
  }

  mayBeStopped({ chain }) {
    return chain.some(
      ({ stoppedIn, deadline }) => stoppedIn < Infinity || deadline <= this.clock.now,
    );
  }

  /** Ordinary code is running. Gives whether the run may go on. */
  step(scope) {
    const isAllowed = scope.isHandler || this.runsOn || !this.isStopped(scope);
    this.check(isAllowed, "code ran after a stop");
    this.check(++this.steps < MOST_STEPS, "the run did not end");
    return this.steps < MOST_STEPS;
  }

  /** Work with an effect is starting, which not even a handler may do after a stop. */
  start(scope) {
    this.check(!this.isStopped(scope), "work started after a stop");
  }

  acquire(outer) {
    const resource = { outer, begun: 0, released: 0 };
    this.resources.push(resource);
    return resource;
  }

  beginRelease(resource) {
    resource.begun++;
    const inner = this.resources.filter(({ outer }) => outer === resource);
    const isLast = inner.every(({ released }) => released === 1);
    this.check(isLast, "a resource was released before one inside it");
  }

  /** Checks the signals of `scope` that must have been aborted by now. */
  checkSignalsUnder(scope) {
    const own = this.handedOut.filter(({ owner }) => owner.chain.includes(scope));
    const areAborted = own.every(({ signal }) => signal.aborted);
    this.check(areAborted, "a stopped task's signal was not aborted");
  }

  handOut(owner, signal) {
    owner.signals.push(signal);
    this.handedOut.push({ owner, signal });
  }

  checkEnd() {
    const once = ({ begun, released }) => begun === 1 && released === 1;
    this.check(this.resources.every(once), "a resource was not released once");
    this.check(this.clock.timersLeft() === 0, "a timer was left");
    this.check(this.root.running === 0, "work outlived its parent");
    for (const { owner, signal } of this.handedOut) {
      this.check(!signal.aborted || this.mayBeStopped(owner), "a signal was aborted with no stop");
    }
  }
}
