import * as Context from "effect/Context";
import * as Effect from "effect/Effect";
import { mdo } from "monadic.macro";
import type { Monad, MonadType } from "monadic.macro/runtime";

interface EffectType extends MonadType {
  type: Effect.Effect<this["value"], this["error"], this["needs"]>;
}
const Effects: Monad<EffectType> = { pure: Effect.succeed, flatMap: Effect.flatMap };

interface Db {
  query(): string[];
}
class Clock extends Context.Service<Clock, { now: number }>()("Clock") {}

const program = mdo(Effects, function* ($) {
  const n = yield* $(Effect.succeed(1));
  typeOf(n).is<number>();
  typeOf(yield* $(Clock)).is<{ now: number }>();
  if (n > 1) yield* $(Effect.fail(new RangeError()));
  return yield* $(given<Effect.Effect<string, "offline", Db>>());
});
typeOf(program).is<Effect.Effect<string, RangeError | "offline", Clock | Db>>();
typeOf(
  mdo(Effects, function* ($) {
    return yield* $(Effect.succeed(1));
  }),
).is<Effect.Effect<number>>();
