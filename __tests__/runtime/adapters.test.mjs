// Each program is bundled with the real library, so that Effect 3 can stand in for Effect 4.
import { execFileSync } from "node:child_process";
import { buildSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { expand, root } from "../support/compile.mjs";

function run(source, alias) {
  const [{ text }] = buildSync({
    stdin: { contents: source, resolveDir: root },
    absWorkingDir: root,
    alias,
    bundle: true,
    format: "esm",
    write: false,
    logLevel: "silent",
  }).outputFiles;
  const options = { input: text, encoding: "utf8", stdio: "pipe", timeout: 60_000 };
  return JSON.parse(execFileSync(process.execPath, ["--input-type=module"], options));
}

const WAYS = [
  ["identified", (source, M) => expand(source.replaceAll("mdo(M,", `mdo(${M},`))],
  ["unidentified", (source, M) => expand(source.replaceAll("mdo(M,", `mdo([${M}][0],`))],
  ["on the driver", (source, M) => source.replaceAll("mdo(M,", `mdo(${M},`)],
];

const NEVERTHROW = `
  import { mdo } from "monadic.macro";
  import { Neverthrow } from "monadic.macro/neverthrow";
  import { err, errAsync, Ok, ok, okAsync } from "neverthrow";
  const log = [];
  const sum = (results) => mdo(M, function* ($) {
    let total = 0;
    try { for (const result of results) total += yield* $(result); }
    catch (error) { return error.message; }
    finally { log.push(total); }
    return total;
  });
  const later = (result) => mdo(M, async function* ($) {
    try { return (yield* $(okAsync(1))) + (yield* $(result)); } finally { log.push("end"); }
  });
  const hiding = mdo(M, function* ($) { const Neverthrow = yield* $(ok(1)); return Neverthrow; });
  console.log(JSON.stringify({
    sums: [sum([ok(1), ok(2)]), sum([ok(1), err("no"), ok(2)])],
    wrong: [sum([okAsync(1)]).value, sum([{ ok: true, value: 1 }]).value],
    isTheirs: sum([]) instanceof Ok,
    later: [await later(ok(2)), await later(errAsync("no"))],
    hiding,
    log,
  }));`;

test.each(WAYS)("neverthrow, %s", (_, build) => {
  expect(run(build(NEVERTHROW, "Neverthrow"))).toEqual({
    sums: [{ value: 3 }, { error: "no" }],
    wrong: [expect.stringMatching(/got a promise/), expect.stringMatching(/got a Result/)],
    isTheirs: true,
    later: [{ value: 3 }, { error: "no" }],
    hiding: { value: 1 },
    log: [3, 1, 0, 0, 0, "end", "end"],
  });
});

test("neverthrow compiles to early returns", () => {
  const source = NEVERTHROW.replace(/const hiding.*/, "");
  expect(WAYS[0][1](source, "Neverthrow")).not.toMatch(/function\*|flatMap|Block\(/);
});

const EFFECT = `
  import * as Effect from "effect/Effect";
  import { mdo } from "monadic.macro";
  import { Effects } from "monadic.macro/effect";
  import { StateT } from "monadic.macro/runtime";
  let log = [];
  const say = (word) => Effect.map(Effect.sleep(1), () => log.push(word));
  async function outcome(m, options) {
    log = [];
    const both = Effect.match(m, { onSuccess: (value) => value, onFailure: (e) => "failed " + e });
    return [await Effect.runPromise(both, options).catch(() => "ended"), ...log];
  }
  function* items() { try { yield 1; } finally { log.push("closed"); } }
  const guarded = (body, cleanUp = Effect.void, returns) => mdo(M, function* ($) {
    try { for (const item of items()) return yield* $(body); }
    catch (error) { yield* $(say("caught " + error)); return "recovered"; }
    finally { yield* $(say("finally")); yield* $(cleanUp); if (returns) return "replaced"; }
  });
  const rounds = mdo(M, function* ($) {
    let n = 0;
    while (n < 50000) { try { yield* $(Effect.void); } finally { n++; } }
    return n;
  });
  const S = StateT(Effects);
  const stacked = mdo(S, function* ($) {
    try { yield* $(S.put(1)); yield* $(S.lift(Effect.fail("no"))); }
    finally { yield* $(S.lift(say(yield* $(S.get())))); }
  });
  let stop, warned = false;
  console.warn = (message) => (warned ||= message.includes("overrode an interruption"));
  const stopped = (m) => outcome(m, { signal: (stop = new AbortController()).signal });
  const hang = Effect.flatMap(Effect.sync(() => setTimeout(() => stop.abort())), () => Effect.never);
  const goesOn = (body, cleanUp, rest) => mdo(M, function* ($) {
    try {
      try { try { yield* $(body); } finally { yield* $(cleanUp); } } catch (error) { log.push(error); }
      yield* $(rest);
      log.push("went on");
    } finally { yield* $(say("outer")); }
  });
  const overridden = await Effect.runPromise(guarded(hang, Effect.void, true), stop = new AbortController())
    .catch((error) => /interrupt/i.test(error.message + JSON.stringify(error)) ? "interrupted" : error);
  console.log(JSON.stringify([
    [overridden, warned],
    await stopped(goesOn(hang, Effect.die("bug"), say("rest"))),
    await stopped(goesOn(Effect.fail("no"), Effect.die("bug"), hang)),
    await outcome(guarded(Effect.succeed(1))),
    await outcome(guarded(Effect.fail("no"))),
    await outcome(guarded(Effect.die("bug"))),
    await outcome(guarded(Effect.promise(() => Promise.reject("down")))),
    await outcome(guarded(Effect.fail("no"), Effect.fail("cleanup"))),
    await outcome(guarded(Effect.fail("no"), Effect.void, true)),
    await outcome(guarded(Effect.sleep(60000)), { signal: AbortSignal.timeout(50) }),
    await outcome(rounds),
    await outcome(S.run(stacked, 0)),
  ]));`;

describe.each([
  ["Effect 4", {}],
  ["Effect 3", { effect: "effect-3" }],
])("%s", (_, alias) => {
  test.each(WAYS)("%s", (way, build) => {
    expect(run(build(EFFECT, "Effects"), alias)).toEqual([
      ["interrupted", way === "on the driver"],
      ["ended", "bug", "outer"],
      ["ended", "bug", "outer"],
      [1, "closed", "finally"],
      ["failed no", "closed", "finally"],
      ["recovered", "closed", "caught bug", "finally"],
      ["recovered", "closed", "caught down", "finally"],
      ["failed cleanup", "closed", "finally"],
      ["replaced", "closed", "finally"],
      ["ended", "closed", "finally"],
      [50_000],
      ["failed no", 1],
    ]);
  });
});
