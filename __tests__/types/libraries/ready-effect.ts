/* eslint-disable monadic/blocks -- Some blocks here are wrong on purpose. */
// Compiled against Effect 3 and Effect 4.
import * as Effect from "effect/Effect";
import type * as Option from "effect/Option";
import { mdo, monadic } from "monadic.macro";
import { Effects } from "monadic.macro/effect";
import { forM, ReaderT, Seq, Task } from "monadic.macro/runtime";

export interface Db {
  query(): string[];
}
declare const load: Effect.Effect<string, "offline", Db>;

export const program = mdo(Effects, function* ($) {
  const n = yield* $(Effect.succeed(1));
  typeOf(n).is<number>();
  if (n > 1) yield* $(Effect.fail(new RangeError()));
  return yield* $(load);
});
typeOf(program).is<Effect.Effect<string, RangeError | "offline", Db>>();
typeOf(forM(Effects, [1], () => load)).is<Effect.Effect<string[], "offline", Db>>();
export const Env = ReaderT(Effects);
typeOf(Env.run(Env.lift(load), 0)).is<Effect.Effect<string, "offline", Db>>();

mdo(Effects, function* ($) {
  // @ts-expect-error another monad
  yield* $(Task.pure(1));
});
// @ts-expect-error Effect has no async blocks
mdo(Effects, async function* ($) {
  yield* $(load);
});

declare const found: Option.Option<number>;
typeOf(
  monadic(function* ($) {
    return yield* $(found);
  }),
).is<Seq<number>>();
typeOf(Seq.from(found)).is<Seq<number>>();
