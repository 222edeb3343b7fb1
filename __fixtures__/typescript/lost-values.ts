import { mdo, monadic } from "monadic.macro";
import { Identity, type Monad, type MonadType, Nullable, Option, Result, ResultT, Seq, State, StateT, Task, range } from "monadic.macro/runtime";
import { fetchUser, findUser, parse, save, tick } from "./world.js";

declare const store: { save: typeof save } | undefined;
declare const anything: any;
declare const results: Result<number, string>[];

mdo(Result, () => {
  save(1);
//^ `save(1)` only builds a value, and nothing binds this one.
  store?.save(1);
//^ [monadic/dropped-value]
  anything && save(1);
  //          ^ [monadic/dropped-value]
  for (const n of [1]) if (n) save(n);
  //                          ^ [monadic/dropped-value]
  const user = findUser("ada");
  if (!user.ok) return user;
  //                   ^ [monadic/returned-monad]
  pure: anything ? Result.err("forbidden") : 1;
  //               ^ [monadic/returned-monad]
});

mdo(Result, function* ($) {
  save(yield* $(parse("1")));
//^ [monadic/dropped-value]
  return Result.err("forbidden");
  //     ^ [monadic/returned-monad]
});

mdo(Option, function* ($) {
  $(Option.none);
//^ [monadic/binder-escapes]
//^ [monadic/dropped-value]
  $.guard(anything);
//^ [monadic/binder-escapes]
//^ [monadic/dropped-value]
});

mdo(Result, function* () {
  save(1);
//^ [monadic/dropped-value]
});

mdo(Result, async () => {
  fetchUser("ada");
//^ [monadic/dropped-value]
  await fetchUser("ada");
//^ [monadic/dropped-value]
  pure: fetchUser("ada");
  //    ^ [monadic/returned-monad]
});

mdo(Option, () => { pure: Option.none; });
//                        ^ [monadic/returned-monad]
monadic(() => { range(3); pure: range(3); });
//              ^ [monadic/dropped-value]
//                              ^ [monadic/returned-monad]
void mdo(Task, () => { Task.map(tick, String); pure: tick; });
//                     ^ [monadic/dropped-value]
//                                                   ^ [monadic/returned-monad]
const App = ResultT(Task);
void mdo(App, () => { App.lift(tick); pure: App.err("no"); });
//                    ^ [monadic/dropped-value]
//                                          ^ [monadic/returned-monad]

type Parser<A> = (text: string) => [A, string] | undefined;
interface ParserType extends MonadType {
  type: Parser<this["value"]>;
}
declare const Parser: Monad<ParserType>;
declare const token: (text: string) => Parser<string>;
mdo(Parser, () => { token("("); pure: () => undefined; });
//                  ^ [monadic/dropped-value]

// Nothing below is a mistake.
mdo(Result, () => {
  let kept;
  kept = save(1);
  kept ??= save(2);
  void save(3);
  anything();
  results.pop();
  results.push(kept);
  Option.some(1);
//^ [monadic/dropped-value]
  [1].forEach((n) => { return save(n); });
  // @ts-expect-error: dropped on purpose.
  save(4);
  if (anything) pure: anything;
  if (anything) pure: ({ ok: true as const, value: 1 });
  if (anything) pure: results;
  if (anything) pure: results.at(0);
  if (anything) _: Result.ok(kept);
  else inner: Result.ok(kept);
});
mdo(Result, function* ($) {
  yield* $(Result.ok(save(1)));
  //       ^ [monadic/ignored-result]
  return yield* $(Result.ok(save(1)));
});
monadic(() => {
  const items = [2, 1];
  items.push(3);
  items.sort();
  new Set().add(1);
  "text".trim();
  save(1);
  if (anything) pure: items;
  if (anything) pure: items as Iterable<number>;
  if (anything) pure: Option.some(1);
  pure: save(1);
});
void mdo(StateT(Seq), () => { [1].sort(); pure: [save(1)]; });
mdo(Identity, () => { save(1); pure: save(1); });
mdo(Nullable, () => { save(1); pure: results.at(0); });
mdo(Nullable, async () => { fetchUser(""); pure: fetchUser(""); });
void mdo(State, () => { pure: tick; });
mdo({ pure: (value: unknown) => [value], flatMap: anything }, () => { [1].sort(); pure: [1]; });
