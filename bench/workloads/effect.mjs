import * as Effect from "effect/Effect";
import { mdo } from "monadic.macro";

const Effects = {
  pure: Effect.succeed,
  flatMap: Effect.flatMap,
  map: Effect.map,
  defer: Effect.suspend,
};

const step = (n) => Effect.sync(() => n + 1);

const runAll = (block) => () => {
  let sum = 0;
  for (let n = 0; n < 20_000; n++) sum += Effect.runSync(block(n));
  return sum;
};

export const typed = runAll((n) =>
  mdo(Effects, function* ($) {
    const a = yield* $(step(n));
    const b = yield* $(step(a));
    const c = yield* $(step(b));
    const d = yield* $(step(c));
    const e = yield* $(step(d));
    return a + e;
  }),
);

export const labelled = runAll((n) =>
  mdo(Effects, () => {
    a: step(n);
    b: step(a);
    c: step(b);
    d: step(c);
    e: step(d);
    pure: a + e;
  }),
);

export const peers = {
  "hand-written flatMap": runAll((n) =>
    Effect.flatMap(step(n), (a) =>
      Effect.flatMap(step(a), (b) =>
        Effect.flatMap(step(b), (c) =>
          Effect.flatMap(step(c), (d) => Effect.flatMap(step(d), (e) => Effect.succeed(a + e))),
        ),
      ),
    ),
  ),
  "Effect.gen": runAll((n) =>
    Effect.gen(function* () {
      const a = yield* step(n);
      const b = yield* step(a);
      const c = yield* step(b);
      const d = yield* step(c);
      const e = yield* step(d);
      return a + e;
    }),
  ),
};
