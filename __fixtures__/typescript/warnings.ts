// The warnings that need types, each beside code that only looks like it.
import { mdo, monadic } from "monadic.macro";
import { Nullable, Option, Result, ResultT, Seq, Task } from "monadic.macro/runtime";
import type { Result as Neverthrow } from "neverthrow";
import { fetchUser, parse, tick } from "./world.js";

const App = ResultT(Task);
declare const store: (name: string) => ResultT<Task<unknown>, void, "full">;
declare const foreign: () => Neverthrow<number, "no">;
declare const isAllowed: () => Promise<boolean>;
declare const names: string[];

void mdo(App, async () => {
  _: App.from(() => fetchUser("ada"));
  // ^ [monadic/ignored-result]
  _: App.from(() => Promise.all(names.map(fetchUser)));
  // ^ [monadic/ignored-result]
  _: App.from(foreign);
  // ^ [monadic/ignored-result]
  if (names.length) _: App.pure(store("a"));
  //                   ^ [monadic/ignored-result]
  _: for (const _ of App.pure([1, parse("1")] as const));
  //                 ^ [monadic/ignored-result]
  inner: App.from(() => fetchUser("ada"));
  void inner;
  _: App.fromResult(() => fetchUser("ada"));
  _: App.pure(Option.some(1));
  _: App.pure({ ok: true as const, value: 1 });
  _: App.from(() => fetchUser("ada"));
});
mdo(Option, function* ($) {
  yield* $(Option.some(Option.fromNullable(names[0])));
  //       ^ [monadic/ignored-result]
  void (yield* $(Option.some(Option.none)));
});
void mdo(Task, () => { _: Task.from(() => fetchUser("ada")); pure: 1; });
mdo(Nullable, () => { _: parse("1"); pure: 1; });

void mdo(App, async () => {
  names.forEach((name) => store(name));
  //                      ^ [monadic/dropped-action]
  names.map(store);
//^ [monadic/dropped-action]
  await Promise.all(names.map(store));
  //                ^ [monadic/awaited-action]
  _: App.all(names.map(store));
});
mdo(Result, async () => {
  store("a");
//^ [monadic/dropped-action]
  await tick;
  //    ^ [monadic/awaited-action]
  _: parse("1");
});

monadic(async () => {
  name: names;
  guard: Option.fromNullable(name);
  //     ^ [monadic/object-guard]
  guard: name && !parse(name);
  //              ^ [monadic/object-guard]
  guard: foreign();
  //     ^ [monadic/object-guard]
  guard: await isAllowed();
  guard: parse(name).ok;
  guard: Boolean(parse(name));
  guard: names.map(parse).at(0);
  pure: name;
});
monadic(function* ($) {
  yield* $.guard(isAllowed());
  //             ^ [monadic/object-guard]
  return 1;
});

export async function outside(jobs: Task<number>[], optional?: { store: typeof store }) {
  store("a");
//^ [monadic/dropped-action]
  App.run(store("a"));
//^ [monadic/dropped-action]
  Task.retry(tick, { attempts: 2 });
//^ [monadic/dropped-action]
  optional?.store("a");
//^ [monadic/dropped-action]
  names.length > 0 && store("a");
  //                  ^ [monadic/dropped-action]
  names.forEach(store);
  //            ^ [monadic/dropped-action]
  new Set(names).forEach(async (name) => { return store(name); });
  //                                              ^ [monadic/dropped-action]
  names.forEach((name) => { store(name); });
  //                        ^ [monadic/dropped-action]
  Seq.from(names).forEach((name) => store(name));
  //                                ^ [monadic/dropped-action]
  await store("b");
  //    ^ [monadic/awaited-action]
  await jobs;
  //    ^ [monadic/awaited-action]
  await Promise.allSettled([isAllowed(), tick]);
  //                       ^ [monadic/awaited-action]
  await Promise.race(new Set(jobs));
  //                 ^ [monadic/awaited-action]

  void store("a");
  names.forEach((name) => void store(name));
  names.forEach((name) => jobs.push(Task.pure(name.length)));
  jobs.forEach((job, index) => (jobs[index] = Task.timeout(job, 1)));
  jobs.forEach((job) => Task.run(job));
  jobs.sort();
  jobs.splice(1);
  jobs.pop();
  register(tick);
  queue.forEach(store);
  parse("1");
  await Promise.all(jobs.map((job) => Task.run(job)));
  const { action } = await Promise.resolve({ action: tick });
  const fetched = await Promise.resolve(action);
  return Task.run(fetched);
}
declare function register<T>(job: T): T;
declare const queue: { forEach(run: typeof store): void };

// Not a warning: a bind of a plain promise is an error, in few words.
void mdo(App, async () => {
  allowed: isAllowed();
  //       ^ Write `const x = await isAllowed();`
  pure: allowed;
});
mdo(Result, async function* ($) {
  return yield* $(isAllowed());
  //              ^ [monadic/bound-promise]
});
