import { mdo } from "monadic.macro";
import { Identity, Nullable, Option, ReaderT, Result, ResultT, Seq, StateT, Task } from "monadic.macro/runtime";
import { is, parse, tick } from "./world.js";

const App = ReaderT(ResultT(Task));

const labelled = mdo(App, () => {
  config: App.ask<{ text: string }>();
  try {
    time: tick;
    n: parse(config.text);
    pure: time + n;
  } catch {
    _: Result.err("broken");
  } finally {
    _: tick;
  }
  pure: 0;
});
is<ReaderT<{ text: string }, ResultT<Task<unknown>, unknown, "nan" | "broken">, number>>()(labelled);

void mdo(App, () => {
  Task.map(tick, String);
//^ [monadic/dropped-value]
  parse("1");
//^ [monadic/dropped-value]
  Task.run(tick);
  if (Math.random()) pure: Option.some(1);
  pure: Result.err("forbidden");
  //    ^ [monadic/returned-monad]
});

// What is under these is everyday data.
void mdo(StateT(Seq), () => { [1].sort(); parse("1"); pure: parse("1"); });
void mdo(StateT(Nullable), () => { parse("1"); pure: parse("1"); });
const Counter = StateT(Identity);
void mdo(Counter, () => { Counter.put(1); pure: parse("1"); });
//                        ^ [monadic/dropped-value]
const Search = StateT(Seq);
void mdo(Search, () => { Search.put(1); pure: Seq.pure(1); });
//                       ^ [monadic/dropped-value]
//                                            ^ [monadic/returned-monad]
