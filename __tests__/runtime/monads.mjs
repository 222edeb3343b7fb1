// Every dictionary, with a way to make its values from a number, and to see all that a value does.
import { fork, Future, reject } from "fluture";
import * as FpArray from "fp-ts/lib/Array.js";
import * as FpOption from "fp-ts/lib/Option.js";
import * as R from "monadic.macro/runtime";

const { AsyncSeq, Identity, IO, Monoid, Nullable, Option, Reader, Result, Seq, State, Task } = R;

export const effects = [];
const noted = (n) => () => (effects.push(n), n);
const same = (m) => m;
const then = (M, m, value) => M.flatMap(m, () => M.pure(value));

const stateOps = (M) => [
  (n) => M.gets((s) => s + n),
  (n) =>
    then(
      M,
      M.modify((s) => s * 2 + n),
      n,
    ),
  (n) => then(M, M.put(n), 1),
];
const readerOps = (M) => [
  () => M.ask(),
  (n) =>
    M.local(
      (env) => env + n,
      M.asks((env) => env * 2),
    ),
];
const writerOps = (M) => [
  (n) => then(M, M.tell(`${n}`), n),
  (n) =>
    M.flatMap(
      M.listens(
        (w) => w.length,
        M.censor((w) => `(${w})`, M.tell(`${n}`)),
      ),
      ([, length]) => M.pure(length),
    ),
];

const W = R.Writer(Monoid.string);
const List = {
  pure: (a) => [a],
  flatMap: (m, f) => m.flatMap((a) => f(a)),
  empty: () => [],
  plus: (a, b) => [...a, ...b],
};

export const BASES = {
  Seq: { M: Seq, ops: [(n) => R.range(n % 3), (n) => Seq.from([n, 1])], see: (m) => [...m] },
  AsyncSeq: { M: AsyncSeq, ops: [(n) => AsyncSeq.from(R.range(n % 3))], see: (m) => m.toArray() },
  Option: { M: Option, ops: [(n) => Option.fromNullable(n % 3 || null)], see: same },
  Result: { M: Result, ops: [(n) => (n % 3 ? Result.ok(n) : Result.err(n))], see: same },
  Nullable: { M: Nullable, ops: [(n) => (n % 3 ? n : undefined)], see: same },
  Identity: { M: Identity, ops: [same], see: same },
  Reader: { M: Reader, ops: readerOps(Reader), see: (m) => Reader.run(m, 3) },
  State: { M: State, ops: stateOps(State), see: (m) => State.run(m, 3) },
  Writer: { M: W, ops: writerOps(W), see: W.run },
  IO: { M: IO, ops: [(n) => IO.from(noted(n))], see: IO.run },
  Task: { M: Task, ops: [(n) => Task.from(async () => noted(n)())], see: Task.run },
  "a user's list": { M: List, ops: [(n) => [n, 1].slice(n % 3)], see: same },
  "fp-ts Option": {
    M: R.fromStaticLand({ ...FpOption.Monad, ...FpOption.Alternative }),
    ops: [(n) => FpOption.fromNullable(n % 3 || null)],
    see: same,
  },
  "fp-ts Array": { M: R.fromStaticLand(FpArray), ops: [(n) => [n, 1].slice(n % 3)], see: same },
  Fluture: {
    M: R.fromFantasyLand(Future),
    ops: [(n) => (n % 3 ? Future["fantasy-land/of"](n) : reject(n))],
    see: (m) =>
      new Promise((done) => fork((error) => done({ error }))((value) => done({ value }))(m)),
  },
};

/** Each gives a transformer's dictionary, its own operations, and how to run it. */
export const TRANSFORMERS = {
  StateT: (make, base) =>
    ((M) => ({ M, ops: stateOps(M), run: (m) => M.run(m, 3) }))(make.StateT(base)),
  ReaderT: (make, base) =>
    ((M) => ({ M, ops: readerOps(M), run: (m) => M.run(m, 3) }))(make.ReaderT(base)),
  WriterT: (make, base) =>
    ((M) => ({ M, ops: writerOps(M), run: M.run }))(make.WriterT(Monoid.string, base)),
  OptionT: (make, base) =>
    ((M) => ({ M, ops: [(n) => (n % 3 ? M.pure(n) : M.empty())], run: M.run }))(make.OptionT(base)),
  ResultT: (make, base) =>
    ((M) => ({ M, ops: [(n) => (n % 3 ? M.pure(n) : M.err(n))], run: M.run }))(make.ResultT(base)),
};

/** `make` holds the transformers to use: the runtime's, or the reference ones. */
export function stack(names, base, make = R) {
  return names.reduceRight((inner, name) => {
    const { M, ops, run } = TRANSFORMERS[name](make, inner.M);
    return {
      M,
      ops: [...ops, ...inner.ops.map((op) => (n) => M.lift(op(n)))],
      see: (m) => inner.see(run(m)),
    };
  }, BASES[base]);
}

export async function observe({ see }, m) {
  effects.length = 0;
  return { value: await see(m), effects: [...effects] };
}

/** A computation from a tree of numbers. */
export function build(monad, { shape, pick, parts }, n = 1) {
  const { M, ops } = monad;
  const [first, second] = parts.map((part) => (value) => build(monad, part, value));
  if (!second) return ops[pick % ops.length](n + pick);
  if (shape === 0 && M.plus) return M.plus(first(n), second(n));
  if (shape === 1 && M.catchError) return M.catchError(first(n), second);
  if (shape === 2 && M.local)
    return M.flatMap(
      M.local((env) => env + 1, first(n)),
      second,
    );
  if (shape === 2 && M.listen)
    return M.flatMap(M.listen(first(n)), ([value, w]) => second(value + w.length));
  return M.flatMap(first(n), second);
}
