import fc from "fast-check";
import { expect, test } from "vitest";
import { BASES, build, observe, stack, TRANSFORMERS } from "./monads.mjs";
import { tree } from "./trees.mjs";

const mapIn = (M, m, f) => M.flatMap(m, (a) => M.pure(f(a)));

/** What passes through a transformer whose values are functions into `M`. */
const inheritedFrom = (M) => ({
  ...(M.empty && { empty: () => () => M.empty() }),
  ...(M.plus && { plus: (a, b) => (input) => M.plus(a(input), b(input)) }),
  ...(M.local && { local: (f, m) => (input) => M.local(f, m(input)) }),
  ...(M.catchError && {
    catchError: (m, f) => (input) => M.catchError(m(input), (error) => f(error)(input)),
  }),
});

/** The textbook definitions, as Haskell has them. */
const REFERENCE = {
  StateT: (M) => ({
    ...inheritedFrom(M),
    pure: (a) => (s) => M.pure([a, s]),
    flatMap: (m, f) => (s) => M.flatMap(m(s), ([a, next]) => f(a)(next)),
    lift: (m) => (s) => mapIn(M, m, (a) => [a, s]),
    gets: (f) => (s) => M.pure([f(s), s]),
    put: (s) => () => M.pure([undefined, s]),
    modify: (f) => (s) => M.pure([undefined, f(s)]),
    run: (m, s) => m(s),
  }),
  ReaderT: (M) => ({
    ...inheritedFrom(M),
    pure: (a) => () => M.pure(a),
    flatMap: (m, f) => (env) => M.flatMap(m(env), (a) => f(a)(env)),
    lift: (m) => () => m,
    ask: () => M.pure,
    asks: (f) => (env) => M.pure(f(env)),
    local: (f, m) => (env) => m(f(env)),
    run: (m, env) => m(env),
  }),
  WriterT: ({ empty, concat }, M) => ({
    ...inheritedFrom(M),
    pure: (a) => () => M.pure([a, empty()]),
    flatMap: (m, f) => () =>
      M.flatMap(m(), ([a, w]) => mapIn(M, f(a)(), ([b, more]) => [b, concat(w, more)])),
    lift: (m) => () => mapIn(M, m, (a) => [a, empty()]),
    tell: (w) => () => M.pure([undefined, w]),
    listen: (m) => () => mapIn(M, m(), ([a, w]) => [[a, w], w]),
    listens: (f, m) => () => mapIn(M, m(), ([a, w]) => [[a, f(w)], w]),
    censor: (f, m) => () => mapIn(M, m(), ([a, w]) => [a, f(w)]),
    run: (m) => m(),
  }),
  OptionT: (M) => ({
    local: M.local,
    catchError: M.catchError,
    pure: (value) => M.pure({ some: true, value }),
    flatMap: (m, f) => M.flatMap(m, (o) => (o.some ? f(o.value) : M.pure(o))),
    lift: (m) => mapIn(M, m, (value) => ({ some: true, value })),
    empty: () => M.pure({ some: false }),
    plus: (a, b) => M.flatMap(a, (o) => (o.some ? M.pure(o) : b)),
    run: (m) => m,
  }),
  ResultT: (M) => ({
    local: M.local,
    pure: (value) => M.pure({ ok: true, value }),
    flatMap: (m, f) => M.flatMap(m, (r) => (r.ok ? f(r.value) : M.pure(r))),
    lift: (m) => mapIn(M, m, (value) => ({ ok: true, value })),
    err: (error) => M.pure({ ok: false, error }),
    catchError: (m, f) => M.flatMap(m, (r) => (r.ok ? M.pure(r) : f(r.error))),
    run: (m) => m,
  }),
};

const names = fc.array(fc.constantFrom(...Object.keys(TRANSFORMERS)), {
  minLength: 1,
  maxLength: 3,
});

test.each(Object.keys(BASES))("stacks over %s agree with the textbook definitions", (base) =>
  fc.assert(
    fc.asyncProperty(names, tree, async (layers, program) => {
      const [ours, reference] = [stack(layers, base), stack(layers, base, REFERENCE)];
      expect([!ours.M.empty, !ours.M.plus]).toEqual([!reference.M.empty, !reference.M.plus]);
      expect(await observe(ours, build(ours, program))).toEqual(
        await observe(reference, build(reference, program)),
      );
    }),
    { seed: 1, numRuns: 200 },
  ),
);
