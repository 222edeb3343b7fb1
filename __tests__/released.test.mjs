// What users made with a released version: its compiler's output, with the result that its runtime
// gave, and stored values. These files are never rewritten.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { mdo } from "monadic.macro";
import { Identity, Option, OptionT, Result, ResultT } from "monadic.macro/runtime";
import { describe, expect, test } from "vitest";
import { load, require, root } from "./support/compile.mjs";

const released = join(root, "__fixtures__/released");

describe.each(readdirSync(released))("version %s", (version) => {
  const read = (file) => readFileSync(join(released, version, file), "utf8");
  const programs = readdirSync(join(released, version)).filter((file) => file.endsWith(".js"));

  test.each(programs)("%s runs on today's runtime", async (file) => {
    let value = await load(read(file)).default;
    if (value.toArray) value = await value.toArray();
    expect(`${inspect(value, { depth: null })}\n`).toBe(read(file.replace(/js$/, "txt")));
  });

  // Some helpers are called only on a failure, so running the programs would not miss them.
  test("every helper that its programs import is still exported", () => {
    const imports = programs.map((file) => read(file).match(/^.*monadic\.macro\/internal.*$/m));
    const helpers = imports.join().match(/\w+(?= as _|: _)/g);
    const internal = require("monadic.macro/internal");
    expect(helpers.filter((name) => !(name in internal))).toEqual([]);
  });

  test("its Options and Results bind, alone and in a stack", () => {
    const { options, results } = JSON.parse(read("values.json"));
    const wrap = (M, m) =>
      mdo(M, () => {
        value: m;
        pure: [value];
      });
    const both = (M, T) => (m) => [wrap(M, m), T.run(wrap(T, m))];
    const twice = (m) => [m, m];
    expect(options.map(both(Option, OptionT(Identity)))).toEqual(
      [Option.some([1]), Option.some([undefined]), Option.some([null]), Option.none].map(twice),
    );
    expect(results.map(both(Result, ResultT(Identity)))).toEqual(
      [Result.ok([{ id: 1 }]), Result.ok([undefined]), Result.err("no"), Result.err()].map(twice),
    );
  });
});
