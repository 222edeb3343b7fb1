import type { Layer } from "../action/layer.js";

/** A dictionary as the runtime sees it: monadic values are opaque. */
export interface Dictionary {
  pure(value: unknown): unknown;
  flatMap: ((m: unknown, f: (value: unknown) => unknown) => unknown) & { traits?: Traits };
  map?(m: unknown, f: (value: unknown) => unknown): unknown;
  empty?(): unknown;
  plus?(first: unknown, second: unknown): unknown;
  defer?(thunk: () => unknown): unknown;
  immediate?: boolean;
  tryWith?(body: () => unknown, handler: (error: unknown) => unknown): unknown;
  tryFinally?(body: () => unknown, finalizer: () => unknown): unknown;
}

/** What the runtime knows of its own monads, beyond their dictionaries. */
export interface Traits {
  name: string;
  accepts(m: unknown): boolean;
  /** `flatMap` and `defer` build data that a loop runs, so recursion needs no stack. */
  trampolined?: boolean;
  /** A bind may give several values. */
  branches?: boolean;
  /** A stack over this monad cannot recognise its values, so the user must `lift` them. */
  needsLift?: boolean;
  /** Told of a value that a stack keeps, to bind later. */
  hold?(m: unknown): void;
  /** Runs `body`, then `release` once, however `body` ends. */
  ensure?(body: () => unknown, release: () => unknown): unknown;
  /** For a monad whose `flatMap` calls back at once, or never. */
  shortCircuit?: ShortCircuit;
  /** For a monad that runs on the machine. */
  layer?: Layer;
}

/** A monad whose values either hold one value or stop the block. */
export interface ShortCircuit {
  /** Whether `m` holds a value. Throws if `m` is of another monad. */
  passes(m: unknown, bind?: string): boolean;
  value(m: unknown): unknown;
  /** What a block gives when `m` ends it. */
  result(m: unknown): unknown;
  /** Combines the block's result with any other data, such as a log, that its binds carried. */
  finish?(result: unknown): unknown;
}

/**
 * Traits are stored on the `flatMap` function. So a copy such as `{ ...Result }` keeps them, and a
 * copy with a `flatMap` of its own, which they might not describe, does not.
 */
export function withTraits<F extends object>(flatMap: F, traits: Traits): F {
  return Object.assign(flatMap, { traits });
}

/** Evaluates `thunk` when the monad runs, rather than when the value is built. */
export function deferred(M: Dictionary, thunk: () => unknown): unknown {
  // The dummy value is `true`, because `undefined` would short-circuit a monad such as Nullable.
  return M.defer ? M.defer(thunk) : M.flatMap(M.pure(true), () => thunk());
}

export function isSequence({ flatMap: { traits } }: Dictionary): boolean {
  return traits?.name === "Seq" || traits?.name === "AsyncSeq";
}

export function mayBranch({ flatMap: { traits }, immediate }: Dictionary): boolean {
  return traits ? traits.branches === true : immediate !== true;
}
