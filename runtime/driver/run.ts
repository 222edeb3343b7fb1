// One execution of a typed block's generator, and the `$` that it is given. `yield* $(m)` makes the
// generator yield a request that holds `m`. The driver binds `m`, and resumes it with the value.
import { checked, guarded } from "../core/checks.js";
import type { Dictionary } from "../core/dictionary.js";
import { sharePrototype } from "../core/generators.js";
import type { Locator } from "./finalizers.js";
import { HOW_TO_COMPILE } from "./warnings.js";

export type Block = ($: unknown) => unknown;

/** A block, and its `this`. */
export interface Call {
  block: Block;
  self?: unknown;
}

export type Step = IteratorResult<unknown, unknown>;

/** Carries a short circuit through the generator's `return`, unless a `finally` overrides it. */
export class Stopped<T = unknown> {
  constructor(readonly result: T) {}
}

/** What a failed guard asks for, in place of a monadic value. */
export const EMPTY = {};
const PASSED = {};

/** The iterator behind `yield* $(m)`: it yields itself once, and returns what it is sent. */
class Request {
  started = false;

  constructor(readonly source: unknown) {}

  [Symbol.iterator](): this {
    return this;
  }

  // Without this, an async block would await a bound value that happens to be a promise.
  [Symbol.asyncIterator](): this {
    return this;
  }

  next(value: unknown): Step {
    if (this.started) return { done: true, value };
    this.started = true;
    return this.source === PASSED ? { done: true, value: undefined } : { done: false, value: this };
  }

  throw(error: unknown): never {
    throw error;
  }
}

/** One execution of a typed block's generator. */
export class Run<G extends Generator | AsyncGenerator = Generator> {
  readonly generator: G;
  /** Whether the latest bind stands in a `finally`. It is `undefined` if the locator could not tell. */
  inFinally: boolean | undefined = false;
  inCatch = false;
  wasAborted = false;
  private latest: Request | undefined = undefined;

  /** With `checks`, `$` itself throws for a value of another monad, so that the trace shows the user's line. */
  constructor(
    M: Dictionary,
    { block, self }: Call,
    checks: boolean,
    public locate?: Locator,
  ) {
    const $ = (m: unknown): Request => {
      if (this.locate) {
        const place = this.locate($);
        this.inFinally = place?.inFinally;
        this.inCatch = place?.inCatch ?? false;
      }
      return this.request(checks ? checked(M, m) : m);
    };
    $.guard = (condition: unknown) => this.request(guarded(M, condition) ? PASSED : EMPTY);
    // The cast is safe: `isAsync` has seen which kind of generator the block makes.
    this.generator = block.call(self, $) as G;
  }

  /** What the block binds at `step`. At its end, this only checks that no bind was dropped. */
  sourceAt(step: Step): unknown {
    if (
      this.latest?.started === false ||
      !(step.done || (this.latest && step.value === this.latest))
    ) {
      refuse();
    }
    return this.latest?.source;
  }

  private request(source: unknown): Request {
    if (this.latest?.started === false) refuse();
    return (this.latest = new Request(source));
  }
}

function refuse(): never {
  throw new TypeError(
    "A typed block is a function* ($): write every bind as yield* $(m), and use no other yield.",
  );
}

/** Whether a typed block is async. Throws if `block` is not a typed block. */
export function isAsync(block: unknown): boolean {
  if (typeof block !== "function") throw new TypeError("Expected a block: function* ($) { … }.");
  const tag = Object(block)[Symbol.toStringTag];
  if (tag === "GeneratorFunction") {
    sharePrototype(block);
    return false;
  }
  if (tag === "AsyncGeneratorFunction") return true;
  // A generator compiled for an older engine is a plain function. A labelled block takes no
  // parameter, and must not be called.
  const generator = Object(block.length > 0 ? block(refuse) : undefined);
  if (typeof generator.next === "function") return Symbol.asyncIterator in generator;
  throw new Error(
    `This labelled block was not expanded. ${HOW_TO_COMPILE} Or write it as function* ($) { … }.`,
  );
}
