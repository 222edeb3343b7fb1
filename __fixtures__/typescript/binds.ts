import { mdo, monadic } from "monadic.macro";
import { type AsyncSeq, Nullable, Option, Reader, Result, ResultT, type Seq, State, Task, range } from "monadic.macro/runtime";
import { fetchUser, findUser, host, is, parse, port, save, tick, type User } from "./world.js";

export const pairs = monadic(() => {
  x: for (const _ of [1, 2]);
//^? const x: number
  y: ["a", "b"];
  pure: [x, y] as const;
  //        ^? const y: string
});
is<Seq<readonly [number, string]>>()(pairs);

export const errorsUnite = mdo(Result, () => {
  user: findUser("ada");
  age: parse(user.name);
  pure: ({ user, age });
});
is<Result<{ user: User; age: number }, "missing" | "nan">>()(errorsUnite);

const environmentsIntersect = mdo(Reader, () => {
  p: port;
  h: host;
  return `${h}:${p}`;
});
is<Reader<{ port: number } & { host: string }, string>>()(environmentsIntersect);

const stock = new Map([["tea", { count: 2 }]]);
const _ = "an outer placeholder";
const patterns = monadic(() => {
  _: for (const [name, { count }] of stock);
  entry: for (const [_, item] of stock);
  _: for (let other of [true]);
  same: for (const same of [null]);
  //               ^? const same: null
  _: for (const { length: _, 0: first = "" } of [["a"]]);
  pure: [name, count, entry, item.count, other, same, first, _] as const;
});
is<Seq<readonly [string, number, [string, { count: number }], number, boolean, null, string, "an outer placeholder"]>>()(patterns);

const bodies = monadic(() => {
  x: for (const _ of [1]) y: for (const _ of [`${x}`]) guard: y;
  z: for (const _ of [y]) {
    x: [z];
    is<string>()(x);
  }
  pure: [x, y, z] as const;
});
is<Seq<readonly [number, string, string]>>()(bodies);

const last = mdo(Result, () => {
  user: findUser("ada");
  if (user.email) _: parse(user.email);
  else {
    saved: save(user);
  //^? const saved: number
  }
});
is<Result<number, "missing" | "nan" | "full">>()(last);

// No `noImplicitReturns`, since the user wrote no return.
const lastOrNothing = mdo(Result, () => {
  if (Math.random()) _: save(1);
});
is<Result<number | undefined, "full">>()(lastOrNothing);

const controlFlow = mdo(Result, () => {
  let total = 0;
  outer: for (const text of ["1", "2"]) {
    n: parse(text);
    while (n > total) {
      _: save(n);
      continue outer;
    }
    total += n;
  }
  switch (total) {
    case 0:
      it: findUser("zero");
      pure: it.name;
    case 1:
      it: parse("1");
      pure: it.toFixed();
    default:
      try {
        it: save(total);
        pure: it;
      } catch (reason) {
        reason: findUser("x");
        pure: reason.name;
      } finally {
        _: save(0);
      }
  }
});
is<Result<string | number, "nan" | "full" | "missing">>()(controlFlow);

const narrowed = monadic(() => {
  item: [1, "a", null];
  guard: item !== null;
  if (Math.random()) guard: item;
  else guard: !item;
  guard: typeof item === "string";
  pure: () => item.length;
});
is<Seq<() => number>>()(narrowed);

const literals = monadic(() => {
  item: [1, null];
  guard: true;
  guard: item === 1 || !(item && false);
  guard: item !== null && true;
  pure: item;
});
is<Seq<number>>()(literals);

const optional = mdo(Option, () => {
  user: Option.some<User>({ name: "" });
  guard: user.email;
  pure: user.email;
});
is<Option<string>>()(optional);

const nullable = mdo(Nullable, () => {
  item: stock.get("tea");
  pure: item.count;
});
is<number | undefined>()(nullable);

const awaited = mdo(Result, async () => {
  user: fetchUser("ada");
  n: parse(await Promise.resolve(user.name));
  pure: Promise.resolve(n);
});
is<Promise<Result<number, "offline" | "nan">>>()(awaited);

declare const pages: AsyncIterable<string[]>;
const streamed = monadic(async () => {
  page: for await (const _ of pages);
  line: page;
  pure: line;
});
is<AsyncSeq<string>>()(streamed);

const nested = monadic(() => {
  x: range(3);
  y: monadic(() => {
    x: [`${x}`];
    z: monadic(function* ($) {
      return yield* $(monadic(() => { pure: x; }));
    });
    pure: z;
  });
  pure: [x, y] as const;
});
is<Seq<readonly [number, string]>>()(nested);

const counter = mdo(State, function () {
  n: State.get<number>();
  _: State.put(n + 1);
  pure: n;
});
is<State<number, number>>()(counter);

const App = ResultT(Task);
const stacked = mdo(App, () => {
  time: App.lift(tick);
  if (time < 0) _: App.err("early");
  pure: time;
});
is<ResultT<Task<unknown>, number, "early">>()(stacked);

const expected: Result<["a", number], "nan"> = mdo(Result, () => {
  n: parse("1");
  pure: ["a", n];
});
void expected;

export const generic = <A, E>(m: Result<A, E>): Result<A[], E> =>
  mdo(Result, () => {
    a: m;
    pure: [a];
  });

const layout = monadic(() => {
  a: console.log(), [1]
  b: [a]
  c:
    // A comment before the source.
    [b]
  d:
  for (const _ of [c]) {}
  pure:
    d
});
is<Seq<number>>()(layout);

declare const fetchPage: (cursor?: string) => Result<{ next?: string }, "offline">;
const paged = mdo(Result, () => {
  let cursor: string | undefined;
  do {
    page: fetchPage(cursor);
    cursor = page.next;
  } while (cursor);
});
is<Result<void, "offline">>()(paged);
