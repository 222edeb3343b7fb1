import * as Effect from "effect/Effect";
import * as Option from "effect/Option";
import { mdo } from "monadic.macro";
import { Effects } from "monadic.macro/effect";
import { Neverthrow } from "monadic.macro/neverthrow";
import { err, type Result, type ResultAsync } from "neverthrow";
import { is } from "./world.js";

declare const parse: (text: string) => Result<number, "nan">;
declare const store: (n: number) => ResultAsync<string, "full">;

const stored = mdo(Neverthrow, async () => {
  n: parse("1");
  try {
    id: store(n);
    pure: id;
  } finally {
    _: parse("2");
  }
});
is<Promise<Result<string, "nan" | "full">>>()(stored);

mdo(Neverthrow, async () => {
  parse("1");
//^ [monadic/dropped-value]
  store(1);
//^ [monadic/dropped-value]
  parse("1").match(String, String);
  pure: err("forbidden");
  //    ^ [monadic/returned-monad]
});

declare const now: Effect.Effect<number, never, "Clock">;
declare const log: (n: number) => Effect.Effect<void, Error, "Log">;

const stamped = mdo(Effects, () => {
  time: now;
  _: log(time);
  pure: time;
});
is<Effect.Effect<number, Error, "Clock" | "Log">>()(stamped);

mdo(Effects, () => {
  log(1);
//^ [monadic/dropped-value]
  Effect.runFork(Effect.void);
  if (Math.random()) pure: Option.some(1);
  if (Math.random()) pure: Effect.runSyncExit(Effect.void);
  pure: Effect.fail("no");
  //    ^ [monadic/returned-monad]
});
