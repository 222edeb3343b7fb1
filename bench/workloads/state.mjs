import { pipe } from "fp-ts/lib/function.js";
import * as FpState from "fp-ts/lib/State.js";
import { mdo } from "monadic.macro";
import { State } from "monadic.macro/runtime";

const runAll = (block, run) => () => {
  let sum = 0;
  for (let n = 0; n < 20_000; n++) {
    const [value, state] = run(block(n), 1);
    sum += value + state;
  }
  return sum;
};

export const typed = runAll(
  (n) =>
    mdo(State, function* ($) {
      const a = yield* $(State.get());
      yield* $(State.put(a + n));
      const b = yield* $(State.gets((s) => s * 2));
      yield* $(State.modify((s) => s + b));
      const c = yield* $(State.get());
      return a + c;
    }),
  State.run,
);

export const labelled = runAll(
  (n) =>
    mdo(State, () => {
      a: State.get();
      _: State.put(a + n);
      b: State.gets((s) => s * 2);
      _: State.modify((s) => s + b);
      c: State.get();
      pure: a + c;
    }),
  State.run,
);

export const peers = {
  "fp-ts Do": runAll(
    (n) =>
      pipe(
        FpState.of({}),
        FpState.bind("a", () => FpState.get()),
        FpState.tap(({ a }) => FpState.put(a + n)),
        FpState.bind("b", () => FpState.gets((s) => s * 2)),
        FpState.tap(({ b }) => FpState.modify((s) => s + b)),
        FpState.bind("c", () => FpState.get()),
        FpState.map(({ a, c }) => a + c),
      ),
    (m, state) => m(state),
  ),
};
