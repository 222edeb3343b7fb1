// Runs one program in several ways, and holds each to an oracle: plain JavaScript where a bind gives
// one value, and the driver, which runs a typed block as the generator it is, where binds branch.
import assert from "node:assert";
import { require } from "../support/compile.mjs";
import { buildWithBabel, withoutUsing } from "./build.mjs";
import { consumerOf } from "./consumers.mjs";
import { LIBRARIES } from "./libraries.mjs";
import { MONADS, setupOf } from "./monads.mjs";
import { asPlainJavaScript, PLAIN_LIBRARIES, requirePlain } from "./plain.mjs";
import { printBlock } from "./print.mjs";
import { createWorld, describeError } from "./world.mjs";

const NAMES = new Set(Object.keys({ ...createWorld().names, ...LIBRARIES }));
const TOO_LONG = Symbol("too long");

const modules = new Map();
const requireOnce = (name) => modules.get(name) ?? modules.set(name, require(name)).get(name);

/** The same monad, with nothing by which the runtime could know it. */
const foreign = ({ pure, flatMap, empty }) => ({ pure, empty, flatMap: (m, f) => flatMap(m, f) });

/** Each way of writing the program. `M` is a dictionary that the compiler cannot identify. */
export function sourcesOf({ monad: name, block, consumer = 0 }) {
  const monad = MONADS[name];
  const { dictionary, isSequence, async } = monad;
  const variant = (labelled, M) => {
    const text = printBlock(block, monad, labelled, M);
    return text && `mdo(${M}, ${text})`;
  };
  const typed = variant(false, dictionary);
  const consume = consumerOf(consumer, async || dictionary === "AsyncSeq");
  const awaits = monad.kinds.includes("Task") && !async;
  return {
    monad: name,
    // The same block as one async function, which must stop at the same places.
    awaiting: awaits ? typed.replace("function*", "async function*") : undefined,
    typed,
    labelled: variant(true, dictionary),
    generic: isSequence && async ? undefined : variant(false, "M"),
    fused: isSequence ? consume(typed) : undefined,
    unfused: isSequence ? consume(`escaped(${typed})`) : undefined,
  };
}

const scriptOf = (monad, expression, observe = monad.observe) => `"use strict";
const { mdo } = require("monadic.macro");
${setupOf(monad)}
return async (wrap, outside) => { const M = wrap(${monad.dictionary}); const m = ${expression}; return ${observe}; };`;

/** Calls the closures in a result, now that every branch has run. */
function forced(value) {
  if (typeof value === "function") return forced(value());
  if (Array.isArray(value)) return value.map(forced);
  return value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).map(([key, field]) => [key, forced(field)]))
    : value;
}

/** Gives a function that runs `script` in a new world, and says what it gave and did. */
function load(script, modules = requireOnce, libraries = LIBRARIES) {
  const used = [...new Set(script.match(/\w+/g))].filter((word) => NAMES.has(word));
  const start = new Function("require", ...used, withoutUsing(script));
  return async (wrap = (M) => M) => {
    const { effects, kept, names, ranTooLong } = createWorld();
    const items = [];
    let error;
    try {
      const run = start(modules, ...used.map((name) => names[name] ?? libraries[name]));
      for await (const item of await run(wrap, names.outside)) items.push(item);
    } catch (thrown) {
      error = thrown;
    }
    kept.forEach(names.probe);
    if (ranTooLong()) throw TOO_LONG;
    const value = { items: forced(items), error: describeError(error) };
    return { value, effects, error };
  };
}

async function runOnDriver(monad, expression, observe) {
  const outcome = await load(scriptOf(monad, expression, observe))();
  // Programs throw only numbers. A fault in the printer would make every way fail alike.
  if (typeof outcome.value.error === "string") throw outcome.error;
  return outcome;
}

function runAsPlainJavaScript(monad, typed) {
  const results = Array(monad.isLazy ? 2 : 1).fill("await outcome(M, m)");
  const script = scriptOf(monad, asPlainJavaScript(typed), `[${results}]`);
  const declared = script.replace("{ mdo }", "{ mdo, helped, outcome, passOn }");
  return load(declared, requirePlain, PLAIN_LIBRARIES)();
}

const isAbort = ([kind]) => kind === "abort";
const untilAbort = (effects) => effects.slice(0, effects.findIndex(isAbort));

const isClose = ([kind]) => kind === "closed";

/**
 * An iterator closes once no branch can need it. A nested block compiled to a generator cannot say
 * that its item is the last, and one compiled to a chain can, so there the moment may differ.
 */
const withClosesLast = (effects) => [...withoutCloses(effects), ...effects.filter(isClose).sort()];

/** A monad with no `tryFinally` cannot say when to close a loop's iterator. */
const withoutCloses = (effects) => effects.filter((effect) => !isClose(effect));

function assertSameValue(name, actual, expected) {
  const stack = actual.error?.stack ?? "";
  assert.deepStrictEqual(actual.value, expected.value, `${name} gives another value ${stack}`);
}

function assertSame(name, actual, expected, compared = (all) => all) {
  assertSameValue(name, actual, expected);
  const message = `${name} has other side effects`;
  assert.deepStrictEqual(compared(actual.effects), compared(expected.effects), message);
}

async function compareOneValue(monad, sources, ways, compiled) {
  const driven = monad.needsCompiler ? undefined : await runOnDriver(monad, sources.typed);
  const aborts = (driven ?? (await compiled("typed")())).effects.some(isAbort);
  // Plain JavaScript has no abort, so after one all forms are held to the compiled typed block.
  const oracle = await (aborts ? compiled("typed")() : runAsPlainJavaScript(monad, sources.typed));
  const compared = monad.leavesIteratorsOpen ? withoutCloses : undefined;
  // A generator cannot be stopped at the end of a `catch` or a `finally`, but only at its next bind.
  if (driven && aborts && /\b(catch|finally|using) /.test(sources.typed)) {
    assert.deepStrictEqual(untilAbort(driven.effects), untilAbort(oracle.effects));
  } else if (driven) assertSame("the driver", driven, oracle, compared);
  for (const way of ways) {
    const run = compiled(way);
    assertSame(way, await run(), oracle, compared);
    if (way === "generic" && canBeForeign(monad, sources.generic)) {
      assertSame("foreign", await run(foreign), oracle, withoutCloses);
    }
  }
}

async function compareBranching(monad, sources, ways, compiled) {
  const oracle = await runOnDriver(monad, sources.typed);
  // A replay repeats side effects, so for those the compiled forms are held to each other.
  let first;
  for (const way of ways.filter((name) => name !== "fused")) {
    const run = compiled(way);
    const actual = await run();
    // With a dictionary that it cannot identify, the compiler shares a variable that an unknown
    // call's callback assigns. A second value then throws, where an identified one is only checked.
    if (way === "generic" && /a closure shares/.test(actual.error?.message)) continue;
    const nests = way === "generic" && /.mdo\(\w+,/.test(sources.generic);
    assertSameValue(way, actual, oracle);
    assertSame(way, actual, (first ??= actual), nests ? withClosesLast : undefined);
    if (way !== "generic" || !canBeForeign(monad, sources.generic)) continue;
    const unknown = await run(foreign);
    if (/One branch closed/.test(unknown.error?.message)) continue;
    if (/of counted|= counted|of mdo/.test(sources.generic))
      assertSameValue("foreign", unknown, oracle);
    else assertSame("foreign", unknown, actual);
  }
  if (ways.includes("fused")) {
    const observe = "[await m]";
    const fused = await compiled("fused", observe)();
    const oracle = await runOnDriver(monad, sources.fused, observe);
    assertSameValue("fused", fused, oracle);
    if (sources.unfused) assertSame("fused", fused, await compiled("unfused", observe)());
  }
}

/** With only `pure`, `flatMap` and `empty`, a dictionary has no `try`, `async` or lifting. */
const canBeForeign = (monad, source) =>
  !monad.async && !monad.isStack && !/\b(try|using|brittle)\b/.test(source);

/** The ways in which `sources` can be compiled. */
export const waysOf = (sources) =>
  ["typed", "labelled", "generic", "awaiting", "fused"].filter((way) => sources[way]);

/**
 * Throws unless the driver, and `sources` compiled in each of `ways`, agree with the oracle. Gives
 * "agreed", "too long", or "refused" if a closure shares a variable between branches.
 */
export async function compare(sources, { ways = waysOf(sources), build = buildWithBabel } = {}) {
  const monad = MONADS[sources.monad];
  const compiled = (way, observe) => load(build(scriptOf(monad, sources[way], observe)));
  try {
    await (monad.branches ? compareBranching : compareOneValue)(monad, sources, ways, compiled);
    return "agreed";
  } catch (error) {
    if (error === TOO_LONG) return "too long";
    if (monad.branches && error.code === "monadic/closure-shares-variable") return "refused";
    throw error;
  }
}
