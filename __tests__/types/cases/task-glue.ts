// `within`, `all` over an iterable, and `retry`'s `whenError`.
import { mdo } from "monadic.macro";
import { AsyncSeq, IO, range, ReaderT, Result, ResultT, StateT, Task } from "monadic.macro/runtime";

const App = ResultT(Task);
type App<A, E = never> = ResultT<Task<unknown>, A, E>;
const Shop = ReaderT(App);
type Shop<A, E = never, R = unknown> = ReaderT<R, App<unknown, E>, A>;

declare const pay: App<number, "busy" | "declined">;
declare const stock: Shop<string, "sold out", { url: string }>;

// These have the signatures of PGlite, AsyncLocalStorage and OpenTelemetry.
interface Transaction {
  query(sql: string): Promise<number>;
}
declare function transaction<T>(callback: (tx: Transaction) => Promise<T>): Promise<T>;
declare function runIn<R>(store: string, callback: () => R): R;
declare function runIn<R, Args extends unknown[]>(
  store: string,
  callback: (...args: Args) => R,
  ...args: Args
): R;
declare function startActiveSpan<F extends (span: Date) => unknown>(
  name: string,
  f: F,
): ReturnType<F>;

export const transact = <A, E>(work: (tx: Transaction) => App<A, E>) =>
  App.within((body) => transaction(body), work);
const order = transact((tx) =>
  mdo(App, async function* ($) {
    return [await tx.query(""), yield* $(pay)];
  }),
);
typeOf(order).is<App<number[], "busy" | "declined">>();

typeOf(App.within(transaction, (tx: Transaction) => App.from(() => tx.query("")))).is<
  App<number>
>();
declare function lock(callback: (key: string) => Promise<unknown>): Promise<void>;
typeOf(App.within(lock, (key) => App.pure(key))).is<App<string>>();
typeOf(
  App.within(
    (body) => transaction(body),
    () => pay,
  ),
).is<typeof pay>();
typeOf(
  App.within(
    (body) => runIn("acme", body),
    () => pay,
  ),
).is<typeof pay>();
typeOf(
  App.within(
    (body) => body(),
    () => Result.err("no"),
  ),
).is<App<never, "no">>();
typeOf(
  Shop.within(
    (body) => body(1),
    () => stock,
  ),
).is<typeof stock>();
typeOf(
  Task.within(
    (body) => startActiveSpan("a", body),
    (span: Date) => Task.pure(span),
  ),
).is<Task<Date>>();
// With no type for its parameter, nothing is known of the resource.
typeOf(
  Task.within(
    (body) => transaction(body),
    (tx) => Task.pure(tx),
  ),
).is<Task<unknown>>();
const useText = (text: string) => Task.pure(text);
// @ts-expect-error another resource
Task.within((body) => transaction(body), useText);
// @ts-expect-error no resource
Task.within((body) => body(), useText);
// @ts-expect-error another monad
Task.within(transaction, () => IO.pure(1));
// @ts-expect-error a promise is not an action
Task.within(transaction, async () => 1);
// @ts-expect-error each body would have a state of its own
void StateT(App).within;

typeOf(
  App.all(
    range(9).map(() => pay),
    { concurrency: 2 },
  ),
).is<App<number[], "busy" | "declined">>();
typeOf(Shop.all(AsyncSeq.from([1]).map(() => stock))).is<
  Shop<string[], "sold out", { url: string }>
>();
typeOf(App.all(given<Set<Task<1> | Result<2, "no">>>())).is<App<(1 | 2)[], "no">>();
typeOf(Task.all(given<AsyncGenerator<Task<1>>>())).is<Task<1[]>>();
typeOf([[Task.pure(1)]].map((tasks) => Task.all(tasks))).is<Task<number[]>[]>();
// @ts-expect-error a string
Task.all("");
// @ts-expect-error no actions
Task.all(range(9));
// @ts-expect-error a race starts every member at once
Task.race(given<Set<Task<1>>>());

typeOf(
  App.retry(pay, { attempts: 3, whenError: (error) => typeOf(error).is<"busy" | "declined">() }),
).is<typeof pay>();
Shop.retry(stock, { attempts: 3, whenError: (error) => typeOf(error).is<"sold out">() });
// @ts-expect-error a Task has no err
Task.retry(Task.pure(Result.err(1)), { attempts: 3, whenError: () => true });

// A record whose keys are generic is not mistaken for an iterable, and neither is `any`.
export function byKey<K extends string, A>(tasks: Record<K, Task<A>>): Task<Record<K, A>> {
  return Task.all(tasks);
}
Task.map(Task.all(JSON.parse("")), (values) => values.field);
