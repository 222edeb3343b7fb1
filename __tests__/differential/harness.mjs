// The driver runs a typed block as the generator it is, which makes it the compiler's oracle.
import assert from "node:assert";
import { expand, require } from "../support/compile.mjs";
import { MONADS } from "./monads.mjs";
import { printBlock } from "./print.mjs";
import { createWorld, TOO_LONG } from "./world.mjs";

const runtime = require("monadic.macro/runtime");
const W = runtime.Writer(runtime.Monoid.array);
const NAMES = Object.keys(createWorld(runtime, W).names);

const HEADER = `"use strict";
const { mdo } = require("monadic.macro");
const { range, Seq, Option, Nullable, Result, State, StateT, Writer, Monoid } = require("monadic.macro/runtime");
const W = Writer(Monoid.array), S = StateT(Seq), R = StateT(Result);
`;

/** The same monad, with nothing by which the runtime could know it. */
const foreign = ({ pure, flatMap, empty }) => ({ pure, empty, flatMap: (m, f) => flatMap(m, f) });

/** One function for each way of writing the program. `M` is a dictionary that the compiler cannot identify. */
export function sourcesOf({ monad: name, block }) {
  const monad = MONADS[name];
  const variant = (labelled, dictionary, suffix = "") => {
    const text = printBlock(block, monad, labelled, dictionary);
    return text && `mdo(${dictionary}, ${text})${suffix}`;
  };
  const isSequence = monad.dictionary === "Seq";
  return {
    monad: name,
    typed: variant(false, monad.dictionary),
    labelled: variant(true, monad.dictionary),
    generic: isSequence && monad.async ? undefined : variant(false, "M"),
    fused: isSequence ? variant(false, "Seq", ".toArray()") : undefined,
  };
}

function instantiate(expression, monad, compile) {
  const source = `${HEADER}return async (wrap, { ${NAMES} }) => { const M = wrap(${monad.dictionary}); const m = ${expression}; return ${monad.observe}; };`;
  return new Function("require", compile(source))(require);
}

const build = (source) =>
  expand(source, {
    sourceType: "script",
    parserOpts: { allowReturnOutsideFunction: true },
    compact: true,
  });

/** Calls the closures in a result, now that every branch has run. */
function forced(value) {
  if (typeof value === "function") return forced(value());
  if (Array.isArray(value)) return value.map(forced);
  return value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).map(([key, field]) => [key, forced(field)]))
    : value;
}

async function observe(run, wrap = (M) => M) {
  const { effects, names } = createWorld(runtime, W);
  const items = [];
  let error;
  try {
    for await (const item of await run(wrap, names)) items.push(item);
  } catch (thrown) {
    if (thrown === TOO_LONG) throw thrown;
    error = thrown instanceof Error ? thrown : { thrown };
  }
  return {
    value: { items: forced(items), error: error instanceof Error ? error.name : error },
    effects,
    error,
  };
}

/**
 * An iterator closes once no branch can need it. A nested block compiled to a generator cannot say
 * that its item is the last, and one compiled to a chain can, so there the moment may differ.
 */
function withClosesLast(effects) {
  const isClose = ([kind]) => kind === "closed";
  return [...effects.filter((effect) => !isClose(effect)), ...effects.filter(isClose).sort()];
}

/**
 * Throws unless every way of running `sources` agrees. Gives "agreed", "too long", or "refused" if
 * a closure shares a variable between branches. `sabotage` edits the compiler's output.
 */
export async function compare(sources, sabotage = (code) => code) {
  const monad = MONADS[sources.monad];
  const compiled = (name) => instantiate(sources[name], monad, (source) => sabotage(build(source)));
  try {
    const oracle = await observe(instantiate(sources.typed, monad, (source) => source));
    const typed = await observe(compiled("typed"));
    // A replay repeats side effects, so where binds branch the compiled forms are held to each other.
    const { effects } = monad.branches ? typed : oracle;
    const checkValue = (name, actual) =>
      assert.deepStrictEqual(
        actual.value,
        oracle.value,
        `${name} gives another value: ${actual.error?.stack ?? ""}`,
      );
    const check = (name, actual, compared = (all) => all) => {
      checkValue(name, actual);
      assert.deepStrictEqual(
        compared(actual.effects),
        compared(effects),
        `${name} has other side effects`,
      );
    };
    check("typed", typed);
    if (sources.labelled) check("labelled", await observe(compiled("labelled")));
    // `toArray` gives no items when the block throws.
    if (sources.fused && !oracle.error) check("fused", await observe(compiled("fused")));
    if (!sources.generic) return "agreed";

    const generic = compiled("generic");
    const nestsSequences = monad.branches && sources.generic.includes("$(mdo(");
    check("generic", await observe(generic), nestsSequences ? withClosesLast : undefined);
    if (monad.async || /\btry\b/.test(sources.generic)) return "agreed";
    // Another library's monad cannot say when to close a loop's iterator.
    const unknown = await observe(generic, foreign);
    if (/One branch closed/.test(unknown.error?.message)) return "agreed";
    if (/of counted|= counted/.test(sources.generic)) checkValue("foreign", unknown);
    else check("foreign", unknown);
    return "agreed";
  } catch (error) {
    if (error === TOO_LONG) return "too long";
    if (monad.branches && error.code === "monadic/closure-shares-variable") return "refused";
    throw error;
  }
}
