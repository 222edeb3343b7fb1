import { mdo, monadic } from "monadic.macro";
import { Result, type Seq } from "monadic.macro/runtime";
import { is, parse } from "./world.js";

const rebound = monadic(() => {
  x: [1];
  const early = () => x;
  x: [`${x}`];
//^? const x: string
  //     ^? const x: number
  _: for (const [x] of [[x === ""]]);
  pure: [early(), x] as const;
});
is<Seq<readonly [number, boolean]>>()(rebound);

export const parameter = (id: string) =>
  mdo(Result, () => {
    is<string>()(id);
    id: parse(id);
    pure: id;
  });
is<Result<number, "nan">>()(parameter(""));

const hoisted = monadic(() => {
  x: start();
  const late = () => limit;
  //                 ^ [monadic/closure-shares-variable]
  x: [x.length];
  const limit = 3;
  pure: ({ x, limit: late() });
  //       ^? const x: number
  function start() {
    return ["a"];
  }
});
is<Seq<{ x: number; limit: number }>>()(hoisted);

monadic(() => {
  if (Math.random()) inner: [1];
  //                 ^ 'inner' is declared but its value is never read.
  {
    braced: [1];
    guard: braced;
  }
  switch (1 as number) {
    case 0:
      inCase: [1];
      guard: inCase;
      break;
    default:
      guard: inCase;
      //     ^ Cannot find name 'inCase'.
  }
  guard: braced;
  //     ^ Cannot find name 'braced'.
  guard: soon;
  //     ^ Cannot find name 'soon'.
  soon: [1];
  soon = 2;
//^ [monadic/bound-name-assigned]
//^ Cannot assign to 'soon' because it is a constant.
  _: for (const _ of [soon]);
  pure: _;
  //    ^ [monadic/placeholder-read]
  //    ^ Cannot find name '_'.
});
