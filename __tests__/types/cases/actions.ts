/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
import { mdo } from "monadic.macro";
import { IO, Monoid, Reader, State, Task, Writer } from "monadic.macro/runtime";

interface Db {
  query(): string[];
}
interface Clock {
  now: number;
}

const reader = mdo(Reader, function* ($) {
  const db = yield* $(Reader.ask<Db>());
  typeOf(db).is<Db>();
  typeOf(yield* $(Reader.asks((clock: Clock) => clock.now))).is<number>();
  yield* $(Reader.pure(1));
  return db.query();
});
typeOf(reader).is<Reader<Db & Clock, string[]>>();
typeOf(Reader.run(reader, { query: () => [], now: 1 })).is<string[]>();
// @ts-expect-error no clock
Reader.run(reader, given<Db>());
typeOf(Reader.local((db: Db) => ({ ...db, now: 1 }), reader)).is<Reader<Db, string[]>>();

const either = mdo(Reader, function* ($) {
  return yield* $(given<Reader<Db, 1> | Reader<Clock, 2>>());
});
typeOf(either).is<Reader<Db & Clock, 1 | 2>>();
typeOf(
  mdo(Reader, function* ($) {
    yield* $(Reader.ask<Db | Clock>());
  }),
).is<Reader<Db | Clock, void>>();
typeOf(
  mdo(Reader, function* ($) {
    yield* $(Reader.pure(1));
  }),
).is<Reader<unknown, void>>();

const counter = mdo(State, function* ($) {
  const n = yield* $(State.get<number>());
  typeOf(n).is<number>();
  yield* $(State.modify((count: number) => count + 1));
  yield* $(State.put(0));
  return yield* $(State.gets((count: number) => count.toFixed()));
});
typeOf(counter).is<State<number, string>>();
typeOf(State.run(counter, 0)).is<[string, number]>();
// @ts-expect-error the wrong state
State.run(counter, "0");
typeOf(
  mdo(State, function* ($) {
    yield* $(State.put(0));
  }),
).is<State<number, void>>();
typeOf(
  mdo(State, function* ($) {
    yield* $(State.put(true));
  }),
).is<State<boolean, void>>();
typeOf(State.run(given<State<Db | null, 1>>(), null)).is<[1, Db | null]>();

const confused = mdo(State, function* ($) {
  yield* $(State.get<number>());
  yield* $(State.put("a"));
});
// @ts-expect-error no state is both
State.run(confused, 0);

mdo(State, function* ($) {
  // @ts-expect-error another monad, of the same shape
  yield* $(reader);
  // @ts-expect-error State has no empty
  yield* $.guard(true);
});

export function countDown(n: number): State<number, string> {
  return mdo(State, function* ($) {
    if (n === 0) return "end";
    yield* $(State.modify((count: number) => count + 1));
    return yield* $(countDown(n - 1));
  });
}

export function swap<S>(next: S) {
  const m = mdo(State, function* ($) {
    const previous = yield* $(State.get<S>());
    yield* $(State.put(next));
    return previous;
  });
  typeOf(m).is<State<S, S>>();
  typeOf(State.run(m, next)).is<[S, S]>();
  return m;
}

const Text = Writer(Monoid.string);
const text = mdo(Text, function* ($) {
  yield* $(Text.tell("a"));
  typeOf(yield* $(Text.listens((log) => log.length, Text.tell("b")))).is<[void, number]>();
  return yield* $(Text.censor((log) => log.trim(), Text.listen(Text.pure(1))));
});
typeOf(text).is<Writer<string, [number, string]>>();

const Sum = Writer(Monoid.sum);
const sum = mdo(Sum, function* ($) {
  yield* $(Sum.tell(1));
  // @ts-expect-error another output
  yield* $(text);
});
typeOf(Sum.run(sum)).is<[void, number]>();

const Anything = Writer(Monoid.array);
typeOf(
  Anything.run(
    mdo(Anything, function* ($) {
      yield* $(Anything.tell(["a", 1]));
    }),
  ),
).is<[void, unknown[]]>();
const Lines = Writer<string[]>(Monoid.array);
typeOf(Lines.run(Lines.tell(["a"]))).is<[void, string[]]>();
// @ts-expect-error another output
Lines.tell([1]);
const max: Monoid<number> = { empty: () => -Infinity, concat: Math.max };
typeOf(Writer(max).tell(1)).is<Writer<number, void>>();

const io = mdo(IO, function* ($) {
  // @ts-expect-error another monad
  yield* $(Task.pure(1));
  return [yield* $(IO.from(() => 1))];
});
typeOf(io).is<IO<number[]>>();
typeOf(IO.run(io)).is<number[]>();

const close = (db: Db) => db;
typeOf(IO.bracket(given<IO<Db>>(), close, (db) => IO.from(db.query))).is<IO<string[]>>();
typeOf(
  IO.bracket(
    () => given<Db>(),
    (db) => db.query(),
    (db) => IO.pure(db),
  ),
).is<IO<Db>>();
typeOf(
  IO.bracket(
    () => given<IO<Db>>(),
    (db) => db.query(),
    (db) => IO.pure(db),
  ),
).is<IO<Db>>();

const task = mdo(Task, function* ($) {
  // @ts-expect-error a promise is not a Task
  yield* $(Promise.resolve(1));
  return [yield* $(Task.from(async () => 1))];
});
typeOf(task).is<Task<number[]>>();
typeOf(Task.run(task)).is<Promise<number[]>>();
typeOf(Task.bracket(given<Task<Db>>(), close, (db) => Task.from(db.query))).is<Task<string[]>>();
typeOf(
  Task.bracket(
    async () => given<Db>(),
    (db) => db.query(),
    (db) => Task.pure(db),
  ),
).is<Task<Db>>();
typeOf(
  Task.bracket(
    () => given<Task<Db>>(),
    (db) => db.query(),
    (db) => Task.pure(db),
  ),
).is<Task<Db>>();
