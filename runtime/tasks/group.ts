// Tasks run side by side. None outlives the action that started it.
import type { Action, Failure } from "../action/action.js";
import type { Layer } from "../action/layer.js";
import { Fiber, waitFor } from "./fiber.js";

interface Plan {
  /** Whether the first value ends the group, as the first failure always does. */
  races?: boolean;
  concurrency?: number;
  /** Whether the members work on their parent's state. Only one of them may then use it. */
  shares?: boolean;
}

/** Gives every member's value in order, or in a race the first one's. */
export function group(
  top: Layer,
  members: Action[],
  { races, concurrency = Infinity, shares }: Plan,
): Action {
  return top.defer(() => {
    const values: unknown[] = new Array(members.length);
    const running = new Set<Fiber>();
    let outcome: { value?: unknown; failure?: Failure } | undefined;
    let started = 0;
    let starting = false;

    const decide = (value: unknown, failure: Failure | undefined): void => {
      outcome = { value, failure };
      const abort: Failure = failure?.cause === "abort" ? failure : { cause: "abort" };
      for (const fiber of running) nested(() => fiber.stop(abort));
    };

    const run = (parent: Fiber, done: (value?: unknown) => void): void => {
      const ended = (index: number, value: unknown, failure: Failure | undefined): void => {
        values[index] = value;
        if (!outcome) {
          if (failure || races) decide(value, failure);
        } else if (outcome.failure?.cause === "abort" && failure && failure.cause !== "abort") {
          // A cleanup that fails replaces the abort, as it does with no group between them.
          outcome = { failure };
        }
      };
      // A loop, since members that end at once would otherwise start one another recursively.
      const startMore = (): void => {
        if (starting) return;
        starting = true;
        for (let member; !outcome && !parent.interruption && running.size + 1 <= concurrency;) {
          if (!(member = members[started])) break;
          start(member, started++);
        }
        starting = false;
        if (running.size === 0) done();
      };
      const start = (member: Action, index: number): void => {
        const registers = shares ? parent.registers : [...parent.registers];
        const fiber = new Fiber(top, registers, (value, failure) => {
          running.delete(fiber);
          ended(index, value, failure);
          startMore();
        });
        running.add(fiber);
        nested(() => fiber.start(member));
      };
      parent.cancel = (abort) => (decide(undefined, abort), true);
      startMore();
    };

    return top.flatMap(
      waitFor(top, (parent) => new Promise((done) => run(parent, done))),
      () => (outcome ? top.outcome(outcome.value, outcome.failure) : top.pure(values)),
    );
  });
}

const MAX_NESTING = 50;
let nesting = 0;

/** Groups may be nested to any depth, so now and then starting or stopping one takes a fresh stack. */
function nested(job: () => void): void {
  if (nesting === MAX_NESTING) return void Promise.resolve().then(job);
  nesting++;
  try {
    job();
  } finally {
    nesting--;
  }
}
