/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
import { mdo } from "monadic.macro";
import { IO, OptionT, ReaderT, Result, ResultT, StateT, Task } from "monadic.macro/runtime";

const App = ResultT(Task);
type App<A, E = never> = ResultT<Task<unknown>, A, E>;

declare const fetched: Promise<Result<number, "offline">>;
declare const found: Result<string, "missing">;
declare const saved: App<boolean, "full">;
declare const rows: AsyncIterable<number>;

const plain = mdo(Task, async function* ($) {
  typeOf(yield* $(Task.pure(1))).is<number>();
  typeOf(yield* $(Promise.resolve(Task.pure("a")))).is<string>();
  // @ts-expect-error a promise of a plain value is awaited, not bound
  yield* $(Promise.resolve(1));
  // @ts-expect-error another monad
  yield* $(IO.pure(1));
  return Promise.resolve([await fetched]);
});
typeOf(plain).is<Task<Result<number, "offline">[]>>();

const stacked = mdo(App, async function* ($) {
  typeOf((yield* $(App.signal())).aborted).is<boolean>();
  typeOf(yield* $(found)).is<string>();
  for await (const row of rows) typeOf(yield* $(row > 0 ? saved : Task.pure(true))).is<boolean>();
  return yield* $(fetched);
});
typeOf(stacked).is<App<number, "offline" | "missing" | "full">>();

// The type that is expected of the block reaches its result.
export const expected: App<{ kind: "a" | "b" }, "offline"> = mdo(App, async function* ($) {
  yield* $(fetched);
  return { kind: "a" };
});

export function generic<A, E>(m: App<A, E>, promised: Promise<Result<A, E>>): App<A[], E> {
  return mdo(App, async function* ($) {
    return [yield* $(m), yield* $(promised)];
  });
}

const Env = ReaderT(App);
const asking = mdo(Env, { base: 1 }, async function* ($) {
  return this.base + (yield* $(Env.ask<number>())) + (yield* $(fetched));
});
typeOf(Task.run(App.run(Env.run(asking, 1)))).is<Promise<Result<number, "offline">>>();

const Maybe = OptionT(Task);
const guarded = mdo(Maybe, async function* ($) {
  yield* $.guard(await fetched);
  return 1;
});
typeOf(guarded).is<OptionT<Task<unknown>, number>>();

mdo(App, function* ($) {
  // @ts-expect-error the block is not async
  yield* $(given<Promise<Result<"only here", never>>>());
});

const Counting = StateT(IO);
// @ts-expect-error a stack over IO has no async blocks
mdo(Counting, async function* ($) {
  yield* $(Counting.put(1));
});

export const labelled: App<number, "offline"> = mdo(App, async () => {});

typeOf(App.retry(saved, { attempts: 3, delay: (n) => n * 10, when: Boolean })).is<typeof saved>();
typeOf(Task.retry(Task.pure(1), { attempts: 3, delay: 10 })).is<Task<number>>();
// @ts-expect-error attempts must be given
Task.retry(Task.pure(1), { delay: 10 });

typeOf(App.mapError(saved, (cause) => ({ kind: "store", cause }))).is<
  App<boolean, { kind: "store"; cause: "full" }>
>();
typeOf(
  Task.run(
    App.run(
      Env.run(
        Env.mapError(asking, (error) => error.length),
        1,
      ),
    ),
  ),
).is<Promise<Result<number, number>>>();

typeOf(App.abortable(async () => 1, { wait: true })).is<App<number>>();
typeOf([async () => 1].map(Task.abortable)).is<Task<number>[]>();
// @ts-expect-error a misspelt option
Task.abortable(async () => 1, { waits: true });
given<Set<() => 1>>().forEach(Task.abortable);

export function constrained<M extends Task<number>>(m: M): Task<number> {
  return mdo(Task, function* ($) {
    return yield* $(m);
  });
}
