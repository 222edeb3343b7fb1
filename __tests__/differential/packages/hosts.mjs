// The monads that a package's functions are moved into. `give` wraps a value, and `run` takes the
// block's result out again. Between them they reach every emitter.
export const PRELUDE = `"use strict";
const { mdo } = require("monadic.macro");
const $runtime = require("monadic.macro/runtime");
const $Base = $runtime.ResultT($runtime.IO), $Stack = $runtime.StateT($Base);
const { Neverthrow: $Neverthrow } = require("monadic.macro/neverthrow");
const $Search = $runtime.StateT($runtime.Seq);
const $App = $runtime.ResultT($runtime.Task);
const $hidden = { ...$runtime, App: $App, Box: { pure: (value) => ({ value }), flatMap: (m, f) => f(m.value) } };
`;

const host = (dictionary, run, more) => ({
  dictionary,
  run,
  give: (value) => `${dictionary}.pure(${value})`,
  ...more,
});
const valueOf = (m) => `${m}.value`;
const sequence = { branches: true, give: (value) => `[${value}]` };

export const HOSTS = [
  host("$runtime.Result", valueOf),
  host("$runtime.Option", valueOf),
  host("$hidden.Result", valueOf),
  host("$Neverthrow", valueOf),
  host("$runtime.Identity", (m) => m, { give: (value) => value }),
  host("$runtime.IO", (m) => `$runtime.IO.run(${m})`),
  host("$hidden.State", (m) => `$runtime.State.run(${m}, 0)[0]`),
  host("$Stack", (m) => `$runtime.IO.run($Base.run($Stack.run(${m}, 0))).value[0]`),
  host("$runtime.Seq", (m) => `Array.of(${m})[0].first()`, sequence),
  host("$runtime.Seq", (m) => `${m}.toArray()[0]`, sequence),
  host("$runtime.Seq", (m) => `[...${m}][0]`, { branches: true }),
  host("$Search", (m) => `$Search.run(${m}, 0).first()[0]`, { branches: true }),
  // The compiler must assume that a plain dictionary branches.
  host("$hidden.Box", valueOf, { branches: true }),
];

const stoppable = (m) => `$runtime.Task.run(${m}, new AbortController())`;

/** For async functions. A signal is what makes a Task wrap its waits. */
export const ASYNC_HOSTS = [
  host("$runtime.Task", (m) => `$runtime.Task.run(${m})`),
  host("$runtime.Task", (m) => stoppable(`$runtime.Task.timeout(${m}, 600_000)`)),
  host("$App", (m) => `(await ${stoppable(`$App.run(${m})`)}).value`, {
    give: (value) => `Promise.resolve($runtime.Result.ok(${value}))`,
  }),
  host("$hidden.App", (m) => `(await ${stoppable(`$App.run(${m})`)}).value`, {
    give: (value) => `$App.map($App.from(async () => 0), ((held) => () => held)(${value}))`,
  }),
  host("$hidden.Result", (m) => `(await ${m}).value`),
];
