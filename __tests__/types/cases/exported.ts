// Declaration files must be able to name all of these, with none of their types imported here.
import { mdo } from "monadic.macro";
import * as runtime from "monadic.macro/runtime";

export const dictionaries = [
  runtime.Seq,
  runtime.AsyncSeq,
  runtime.Option,
  runtime.Result,
  runtime.Nullable,
  runtime.Identity,
  runtime.Reader,
  runtime.State,
  runtime.IO,
  runtime.Task,
  runtime.Monoid,
] as const;
export const App = runtime.ResultT(runtime.Task);
export const Log = runtime.Writer(runtime.Monoid.array);
export const Stack = runtime.ReaderT(
  runtime.StateT(runtime.WriterT(runtime.Monoid.sum, runtime.OptionT(runtime.Nullable))),
);
export const Adapted = runtime.fromFantasyLand({});
export const numbers = runtime.range(3);
export const app = mdo(App, function* ($) {
  return yield* $(App.err("e"));
});
export const stack = mdo(Stack, function* ($) {
  return yield* $(Stack.ask<Date>());
});
