// A `_:` bind that cannot succeed ends control flow.
import { mdo, monadic } from "monadic.macro";
import { Option, Result, ResultT, type Seq, Task } from "monadic.macro/runtime";
import { findUser, is, parse, save, type User } from "./world.js";

const App = ResultT(Task);
declare const maybe: () => User | undefined;
declare const refuse: (why: string) => Result<never, "refused">;
declare const load: (user: User, id: number) => Result<User | undefined, "down">;
declare const anything: any;

is<Result<string, "missing" | "refused" | "full">>()(mdo(Result, () => {
  const [a, b, c, d] = [maybe(), maybe(), maybe(), maybe()];
  if (!a) _: Result.err("missing");
  if (!b) { _: save(1); _: refuse("b"); }
  if (!c) _: for (const _ of refuse("c"));
  if (!d) { _: refuse("d"); console.log(a.name); }
  pure: a.name + b.name + c.name + d.name;
}));

is<ResultT<Task<unknown>, number, "nan" | "upstream">>()(mdo(App, async () => {
  try {
    n: parse("1");
    pure: n;
  } catch {
    _: App.err("upstream");
  }
}));

is<Option<string>>()(mdo(Option, () => { const user = maybe(); if (!user) _: Option.none; pure: user.name; }));
is<Seq<string>>()(monadic(() => { user: [maybe()]; if (!user) _: []; pure: user.name; }));

export const generic = <A, E>(value: A | undefined, error: E, step: Result<A, E>): Result<A, E> =>
  mdo(Result, () => {
    _: step;
    if (value === undefined) _: Result.err(error);
    pure: value;
  });

export class Service {
  refuse = refuse;
  names = (ids: number[]) => mdo(Result, () => {
    const user = maybe();
    if (!user) _: this.refuse("");
    for (const id of ids) {
      row: load(user, id);
      if (!row) _: this.refuse(user.name);
      console.log(row.name);
    }
  });
}

// A bind that may succeed narrows nothing.
mdo(Result, () => {
  const [a, b] = [maybe(), maybe()];
  if (!a) _: save(1);
  if (!b) _: anything;
  pure: [a.name, b.name];
  //     ^ 'a' is possibly 'undefined'.
  //             ^ 'b' is possibly 'undefined'.
});

mdo(Result, () => {
  kind: Result.ok<"a" | "b" | "c">("a");
  let size: number;
  switch (kind) {
    case "a":
      _: refuse("a");
    case "b":
      size = 1;
      break;
    default:
      _: refuse("c");
      break;
  }
  switch (kind) {
    case "b":
//  ^ Fallthrough case in switch.
      _: save(1);
    default:
      console.log(size);
  }
  pure: size;
});

// In a loop, inference stays free of circles.
is<Result<number, "missing" | "down" | "refused" | "full">>()(mdo(Result, () => {
  const user = maybe();
  if (!user) _: Result.err("missing");
  let total = 0;
  while (total < 10) {
    row: load(user, total);
    if (!row) _: Result.err("missing");
    if (!row.email) _: refuse(row.name);
    total += row.email.length;
    _: save(row);
  }
  pure: total;
}));
mdo(Result, () => {
  const user = maybe();
  if (!user) _: refuse("");
  for (const id of [1]) {
    row: load(user, id);
    if (!row) _: save(row);
    console.log(row.name);
    //          ^ 'row' is possibly 'undefined'.
  }
});
mdo(Result, () => {
  const names: string[] = [];
  for (const id of ["ada"]) {
    const found = findUser(id);
    if (!found.ok) _: found;
    names.push(found.value.name);
  }
  pure: names;
});

// Code after such a bind gets no error for it.
mdo(Result, () => {
  const user = maybe();
  if (!user) { _: refuse(""); throw new Error("unreachable"); }
  if (anything) _: refuse("a");
  else _: refuse("b");
  console.log(user.name);
  pure: user.name;
});
mdo(Result, () => {
  if (anything) _: refuse("");
  pure: 1;
  _: save(1);
//^ Unreachable code detected.
  void 0;
});

// A last statement with an effect gives nothing.
let count = 0;
is<Result<void, "nan">>()(mdo(Result, () => { n: parse("1"); count += n; }));
is<Result<void, "nan">>()(mdo(Result, () => { _: parse("1"); count++; }));
is<Result<void, "nan">>()(mdo(Result, () => { _: parse("1"); void save(count); }));
is<ResultT<Task<unknown>, void, "nan">>()(mdo(App, async () => { _: parse("1"); await Promise.resolve(1); }));
