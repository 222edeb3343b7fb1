import { withMonadic } from "monadic.macro/next";
import { expect, onTestFinished, test, vi } from "vitest";
import { require, root } from "../support/compile.mjs";
import { project } from "./project.mjs";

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

test("a config may be a promise, or a function that gives one", async () => {
  const headers = () => [];
  for (const config of [
    await withMonadic(Promise.resolve({ headers })),
    await withMonadic(Promise.resolve(() => ({ headers }))).then((make) => make()),
    await withMonadic(() => Promise.resolve({ headers }))(),
  ]) {
    expect(config).toMatchObject({ headers, webpack: expect.any(Function) });
  }
});

test.each([
  ["/app/a.cjs", true],
  ["/app/a.cts", true],
  ["/app/a.css", false],
  ["/app/node_modules/@ui/kit/a.js", true],
  ["/app/node_modules/.pnpm/@ui+kit@1/node_modules/@ui/kit/a.js", true],
  ["C:\\app\\node_modules\\@ui\\kit\\a.js", true],
  ["/app/node_modules/@ui/kitchen/a.js", false],
  ["/app/node_modules/@ui/kit/node_modules/other/a.js", false],
])("under webpack, with transpilePackages, the loader sees %s: %s", (path, seen) => {
  const context = { config: { transpilePackages: ["@ui/kit"] } };
  const [rule] = withMonadic().webpack({ module: { rules: [] } }, context).module.rules;
  expect(rule.test.test(path) && !rule.exclude(path)).toBe(seen);
});

test("the loader leaves a file without the macro exactly as it is", () => {
  const source = 'import { Seq } from "monadic.macro/runtime"; not JavaScript';
  let output;
  require("./dist/integrations/next/loader.js").call(
    { resourcePath: `${root}a.js`, callback: (...args) => (output = args) },
    source,
    "{}",
  );
  expect(output).toEqual([null, source, "{}"]);
});

/** Makes the working folder that of an app with this version of Next. */
function useNext(version) {
  const folder = project({ "node_modules/next/package.json": JSON.stringify({ version }) });
  const cwd = vi.spyOn(process, "cwd").mockReturnValue(folder);
  onTestFinished(() => cwd.mockRestore());
}

test("Next 15 gets its own form of rule, beside the user's", () => {
  useNext("15.5.0");
  const { turbopack } = withMonadic({ experimental: { turbo: { rules: { "*.svg": ["own"] } } } });
  const [[name, { path, content }]] = Object.entries(turbopack.conditions);
  expect([path.test("a.tsx"), content.test('from "monadic.macro"')]).toEqual([true, true]);
  expect(turbopack.rules).toEqual({
    "*.svg": ["own"],
    [name]: { foreign: false, default: { loaders: [expect.stringMatching(/loader\.js$/)] } },
  });
});

test.each(["14.2.30", "15.4.10"])(
  "Next %s gets one message, and webpack's rule alone",
  (version) => {
    useNext(version);
    const messages = [];
    vi.stubGlobal("console", { ...console, warn: (message) => messages.push(message) });
    vi.stubEnv("MONADIC_WARNED_OF_NEXT", "");
    onTestFinished(() => vi.unstubAllGlobals().unstubAllEnvs());
    expect([withMonadic(), withMonadic()].map(Object.keys)).toEqual([["webpack"], ["webpack"]]);
    expect(messages).toEqual([expect.stringContaining(`15.5 or later, and this is ${version}`)]);
  },
);
