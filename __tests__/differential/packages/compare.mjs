// The second oracle: a package with its functions rewritten as blocks must do what the original does.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expand, require, root } from "../../support/compile.mjs";
import { createRandom } from "../random.mjs";
import { functionsOf, rewrite } from "./rewrite.mjs";
import { SUBJECTS } from "./subjects.mjs";

function load(code) {
  const module = { exports: {} };
  new Function("require", "module", "exports", code)(require, module, module.exports);
  return module.exports;
}

/** As text, since each copy of a package has its own classes. */
async function outcomeOf(call, library) {
  const plain = (_, value) => {
    if (value instanceof Set || value instanceof Map) return [...value];
    return typeof value === "bigint" || value instanceof RegExp ? String(value) : value;
  };
  try {
    return JSON.stringify(await call(library), plain);
  } catch (error) {
    return `throws ${error}`;
  }
}

/**
 * Rewrites `share` of the package's functions, and runs them compiled and on the driver. A failure
 * is narrowed to as few functions as halving finds. `sabotage` edits the compiler's output.
 */
export async function comparePackage(
  name,
  { seed, share, sabotage = (code) => code, shrink = true },
) {
  const { calls: callsFor, file, isAsync = false } = SUBJECTS[name];
  const path = file ? join(root, "node_modules", file) : require.resolve(name);
  const source = readFileSync(path, "utf8");
  const { program, functions } = functionsOf(source, isAsync);
  const random = createRandom(seed);
  const calls = callsFor(random);
  const expected = [];
  for (const call of calls) expected.push(await outcomeOf(call, require(path)));
  const ways = {
    compiled: (code) => sabotage(expand(code, { sourceType: "script", compact: true })),
    ...(!isAsync && { "on the driver": (code) => code }),
  };

  async function problemIn(code) {
    for (const [way, build] of Object.entries(ways)) {
      try {
        const library = load(build(code));
        for (const [index, call] of calls.entries()) {
          const actual = await outcomeOf(call, library);
          if (actual !== expected[index])
            return `${way}, call ${index} gives ${actual.slice(0, 300)}`;
        }
      } catch (error) {
        return `${way}, it does not load: ${error.message.slice(0, 2000)}`;
      }
    }
  }

  async function attempt(chosen) {
    const { code, blocks, binds } = rewrite(source, program, new Set(chosen), seed);
    return { chosen, blocks, binds, problem: await problemIn(code) };
  }

  async function narrowed(failed) {
    const { chosen } = failed;
    if (chosen.length < 2) return failed;
    for (const half of [chosen.slice(0, chosen.length >> 1), chosen.slice(chosen.length >> 1)]) {
      const smaller = await attempt(half);
      if (smaller.problem) return narrowed(smaller);
    }
    return failed;
  }

  const whole = await attempt(functions.filter(() => random.chance(share)));
  const { problem, blocks } = whole.problem && shrink ? await narrowed(whole) : whole;
  return {
    counts: {
      functions: whole.blocks.length,
      binds: whole.binds,
      calls: calls.length,
      "calls that return": expected.filter((outcome) => !outcome.startsWith("throws")).length,
    },
    failure: problem && { problem, blocks },
  };
}
