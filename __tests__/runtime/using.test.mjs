// Node 20 cannot parse `using`, so these blocks are text.
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { expand, IMPORTS, load } from "../support/compile.mjs";

const PRELUDE = `${IMPORTS}
  export const log = [];
  const App = ResultT(Task);
  const open = (name, error) => ({ [Symbol.dispose]() { log.push(name); if (error) throw error; } });
  const say = (word) => App.from(() => log.push(word));`;

const withoutUsing = (code) => transformSync(code, { target: "node20" }).code;
const compiled = (code) =>
  withoutUsing(expand(code, { parserOpts: { plugins: ["explicitResourceManagement"] } }));

describe.each([
  ["identified", compiled, "App"],
  ["unidentified", compiled, "[App][0]"],
  ["on the driver", withoutUsing, "App"],
])("%s", (_, build, M) => {
  async function run(body) {
    const block = `mdo(${M}, function* ($) { ${body} })`;
    const module = load(build(`${PRELUDE} export default Task.run(App.run(${block}));`));
    return [await module.default.catch((error) => error), ...module.log];
  }
  const done = { ok: true, value: undefined };

  test.each([
    ["using a = open('a'), b = open('b'); yield* $(say(1));", [done, 1, "b", "a"]],
    ["using a = open('a'); return yield* $(say(1));", [{ ok: true, value: 1 }, 1, "a"]],
    [
      "using a = yield* $(App.pure(open('a'))); yield* $(App.err(0));",
      [{ ok: false, error: 0 }, "a"],
    ],
    ["{ using a = open('a'), n = null; yield* $(say(1)); } log.push(2);", [done, 1, "a", 2]],
    ["if (true) { yield* $(say(1)); using a = open('a'); } log.push(2);", [done, 1, "a", 2]],
    ["for (using a of [open('a'), open('b')]) yield* $(say(1));", [done, 1, "a", 1, "b"]],
    [
      "const f = () => later; using a = open('a'); const later = yield* $(say(1)); log.push(f());",
      [done, 1, 1, "a"],
    ],
  ])("%s", async (body, expected) => expect(await run(body)).toEqual(expected));

  test("a disposal that throws names the exception that it replaces", async () => {
    const [error] = await run("using a = open('a', 'late'); yield* $(say(1)); throw 'early';");
    expect(error).toMatchObject({ name: "SuppressedError", error: "late", suppressed: "early" });
  });
});
