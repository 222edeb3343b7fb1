// A package may bring its own copy of an older runtime, whose blocks then use this copy's dictionaries.
import * as Effect from "effect/Effect";
import { mdo } from "monadic.macro";
import { Effects } from "monadic.macro/effect";
import { ReaderT } from "monadic.macro/runtime";
import { expect, test } from "vitest";

test("a try over a lazy monad passes its runner in register 0, where version 0.3 has it", () => {
  const App = ReaderT(Effects);
  const { layer } = App.flatMap.traits;
  const log = [];
  const readRunner = mdo(App, () => {
    try {
      runner: layer.enter(({ registers }) => App.pure(registers[0]));
      pure: runner;
    } finally {
      log.push("read");
    }
  });
  const runner = Effect.runSync(App.run(readRunner, {}));
  expect(runner).toBeTypeOf("function");

  const asOlderTry = layer.enter(({ registers }) => {
    registers[0] = (...args) => (log.push("used"), runner(...args));
    return layer.bottom.embed(layer, (run) => run(App.pure(1)));
  });
  expect([Effect.runSync(App.run(asOlderTry, {})), log]).toEqual([1, ["read", "used"]]);
});
