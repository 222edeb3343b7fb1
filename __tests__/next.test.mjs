import { withMonadic } from "monadic.macro/next";
import { expect, test } from "vitest";
import { require, root } from "./support/compile.mjs";

test("the user's own rules and webpack function are kept", () => {
  const own = { loaders: ["own-loader"] };
  const config = withMonadic({
    distDir: "out",
    turbopack: { root: "here", rules: { "*.ts": own, "*.svg": own } },
    webpack: (base, context) => ({ ...base, context }),
  });
  expect(config).toMatchObject({
    distDir: "out",
    turbopack: { root: "here", rules: { "*.svg": own } },
  });
  expect(config.turbopack.rules["*.ts"]).toEqual([
    own,
    expect.objectContaining({ condition: expect.anything() }),
  ]);
  expect(config.webpack({ module: { rules: ["first"] } }, "context")).toEqual({
    context: "context",
    module: { rules: ["first", expect.objectContaining({ enforce: "pre" })] },
  });
});

test("a config may be a function", async () => {
  const config = await withMonadic(async (phase) => ({ phase }))("build");
  expect([config.phase, typeof config.webpack]).toEqual(["build", "function"]);
});

test("the loader leaves a file without the macro exactly as it is", () => {
  const source = 'import { Seq } from "monadic.macro/runtime"; not JavaScript';
  let output;
  require("./dist/next/loader.js").call(
    { resourcePath: `${root}a.js`, callback: (...args) => (output = args) },
    source,
    "map",
  );
  expect(output).toEqual([null, source, "map"]);
});
