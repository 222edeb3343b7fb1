import { hash } from "node:crypto";
import fc from "fast-check";
import { buildDirectly, buildWithBabel } from "./build.mjs";
import { compare, sourcesOf, waysOf } from "./harness.mjs";
import { MONADS } from "./monads.mjs";
import { programOf, programs } from "./programs.mjs";
import { createRandom } from "./random.mjs";

const builderOf =
  ({ coverage }) =>
  (source) =>
    buildDirectly(source, { coverage });

/** One way to compile, or at times two where binds branch, so that side effects are compared too. */
function sampleOf(sources, random) {
  const ways = waysOf(sources).filter((way) => way !== "fused");
  if (sources.fused && random.chance(0.4)) return ["fused"];
  const count = MONADS[sources.monad].branches && random.chance(0.5) ? 2 : 1;
  while (ways.length > count) ways.splice(random.below(ways.length), 1);
  return ways;
}

/**
 * Compares `count` different random programs, of those that `only` accepts, and yields how each went.
 * A `thorough` search compiles every way of writing a program, and with the whole of Babel.
 */
export async function* search({ seed, count, thorough, build, only = () => true }) {
  const seen = new Set();
  for (let index = 0; seen.size < count; index++) {
    const program = programOf(seed, index);
    const sources = sourcesOf(program);
    const digest = hash("md5", sources.typed, "base64");
    if (!only(sources) || seen.has(digest)) continue;
    seen.add(digest);
    const ways = thorough ? waysOf(sources) : sampleOf(sources, createRandom(index, seed));
    const trial = { digest, program, sources, ways };
    try {
      const options = { ways, build: build ?? (thorough ? buildWithBabel : builderOf(program)) };
      yield { ...trial, outcome: await compare(sources, options) };
    } catch (error) {
      yield { ...trial, outcome: "disagreed", error };
    }
  }
}

/** The smallest program found that disagrees as well, with its error. */
export async function shrink({ program, error }) {
  const property = fc.asyncProperty(programs, async (smaller) => {
    await compare(sourcesOf(smaller), { build: builderOf(smaller) });
  });
  const found = await fc.check(property, { examples: [[program]], numRuns: 1 });
  return {
    sources: sourcesOf(found.counterexample?.[0] ?? program),
    error: found.errorInstance ?? error,
  };
}
