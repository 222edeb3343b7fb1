  import { Writer } from "monadic.macro/runtime";
//^ 'Writer' is declared but its value is never read.
import { mdo, monadic } from "monadic.macro";
import { Option, Result, State } from "monadic.macro/runtime";
import { fetchUser, parse } from "./world.js";

mdo(Result, () => {
  a: Option.some(1);
  // ^ Argument of type 'Option<number>' is not assignable
  b: for (const _ of fetchUser("ada"));
  //                 ^ must have a '[Symbol.iterator]()' method
  guard: a && b;
//^ A guard needs `empty`, which Result does not have.
  unused: parse("1");
//^ 'unused' is declared but its value is never read.
  _: for (const [first] of parse("1"));
  //            ^ Type 'number' must have a '[Symbol.iterator]()' method
  pure: first;
  late: parse("2");
//^ Unreachable code detected.
  pure: late;
});

monadic(() => {
  //    ^ Not all code paths return a value.
  n: [1];
  if (n) pure: n;
//^ [monadic/undefined-item]
});

void mdo(State, async () => {
  //            ^ A block over State cannot be async.
  _: State.put(1);
});

monadic(() => {
  // @ts-expect-error: a number is no source.
  _: 5;
  n: for (const _ of [
    // @ts-expect-error: no such method.
    (1).nope(),
  ]);
  // @ts-expect-error: no such method, in a name that is bound again.
  n: [n, "".nope()];
  // @ts-expect-error: no such method.
  guard: "".nope();
  // @ts-expect-error: nothing is wrong.
//^ Unused '@ts-expect-error' directive.
  _: for (const _ of [n]);
  pure: n;
});

monadic(() => {
  x: if (Math.random()) console.log();
//^ [monadic/unknown-label]
  guard: while (x) console.log();
//^ [monadic/keyword-needs-expression]
  y: for (const _ of [1]) {
    if (y) continue;
    //     ^ [monadic/jump-to-bind]
  }
  z:
//^ [monadic/unknown-label]
  w: ["a"];
  console.log(z, w.nope);
  //               ^ Property 'nope' does not exist on type 'string'.
  pure: {};
//^ [monadic/object-after-label]
});

monadic(() => {
  const x = 1;
  x: [again(), x];
//^ 'x' implicitly has type 'any'
  function again() {
  //       ^ 'again' implicitly has return type 'any'
    return x;
    //     ^ [monadic/closure-shares-variable]
  }
  pure: 1;
});

export const holder = {
  step: 1,
  next() {
    return mdo(State, async () => {
      //              ^ A block over State cannot be async.
      _: State.put(this.step);
    });
  },
};

mdo({ pure: 1 }, () => {
  //  ^ is not assignable
  _: [1];
});
