// Checks that the plugins and `register` behave as each tool expects: its warnings, its cache, its
// imports of text, and its coverage. They add their files to examples/apps/tools.
import assert from "node:assert";
import { mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { failureOf, run } from "./processes.mjs";

// In the app, `node` is Node 24.
const REGISTER = ["--import", "monadic.macro/register"];
const BLOCKS = `import { monadic } from "monadic.macro";
export const nested = monadic(() => { pure: monadic(() => { pure: 1; }); });
`;
const READS_TEXT = `import text from "./blocks.js" with { type: "text" };
import { nested } from "./blocks.js";
console.log(JSON.stringify([text, [...nested].length]));`;

function write(app, files) {
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(dirname(join(app, name)), { recursive: true });
    writeFileSync(join(app, name), text);
  }
}

/** Each builds `extra/blocks.js`, and leaves in `warnings` what the bundler's own API reported. */
const BUILDS = {
  Vite: `const warnings = [];
    const customLogger = { ...tool.createLogger("silent"), warn: (text) => warnings.push(text) };
    const build = { lib: { entry: input, formats: ["es"], fileName: "main" }, write: false };
    await tool.build({ configFile: false, logLevel: "warn", customLogger, build, plugins: [monadic.vite()] });`,
  Rolldown: `const warnings = [];
    const onLog = (_, { message }) => warnings.push(message);
    await (await tool.rolldown({ input, onLog, plugins: [monadic.rolldown()] })).generate();`,
  Rollup: `const warnings = [];
    const onwarn = ({ message }) => warnings.push(message);
    const cache = fs.existsSync(cacheFile) ? JSON.parse(fs.readFileSync(cacheFile)) : true;
    const bundle = await tool.rollup({ input, cache, onwarn, plugins: [monadic.rollup()] });
    fs.writeFileSync(cacheFile, JSON.stringify(bundle.cache));`,
  webpack: webpackBuild("webpack", '{ type: "filesystem", cacheDirectory: cacheFile }'),
  Rspack: webpackBuild(
    "rspack",
    '{ type: "persistent", storage: { type: "filesystem", directory: cacheFile } }',
  ),
};

function webpackBuild(name, cache) {
  return `const output = { path: resolve("extra/dist") };
    const plugins = [monadic.${name}()];
    const compiler = tool.default({ mode: "none", entry: input, output, cache: ${cache}, plugins });
    const stats = await promisify(compiler.run).call(compiler);
    const warnings = stats.toJson().warnings.map(({ message }) => message);
    await promisify(compiler.close).call(compiler);`;
}

/** Builds in a new process, and gives the package's warnings, and whether Babel had work to do. */
function build(app, name, entry) {
  const tool = name === "Rspack" ? "@rspack/core" : name.toLowerCase();
  const script = `import fs from "node:fs";
    import { createRequire } from "node:module";
    import { resolve } from "node:path";
    import { promisify } from "node:util";
    import monadic from "monadic.macro/unplugin";
    import * as tool from "${tool}";
    console.warn = (text) => { throw new Error(\`It was printed: \${text}\`); };
    const [input, cacheFile] = [resolve("${entry}"), resolve("extra/cache/${name}")];
    ${BUILDS[name]}
    const expanded = Object.keys(createRequire(input).cache).some((file) => file.includes("@babel"));
    console.log(JSON.stringify({ warnings, expanded }));`;
  write(app, { "extra/build.mjs": script });
  const { warnings, expanded } = JSON.parse(run(app, process.execPath, "extra/build.mjs"));
  return { warnings: warnings.filter((text) => text.includes("[monadic/")), expanded };
}

function emptyCache(app) {
  rmSync(join(app, "extra/cache"), { recursive: true, force: true });
  mkdirSync(join(app, "extra/cache"), { recursive: true });
}

function warnings(app) {
  write(app, { "extra/blocks.js": BLOCKS });
  emptyCache(app);
  // The second build of each of the last three has a warm cache.
  for (const name of [...Object.keys(BUILDS), "Rollup", "webpack", "Rspack"]) {
    const { warnings } = build(app, name, "extra/blocks.js");
    assert.deepStrictEqual([name, warnings.length], [name, 1]);
    assert.match(warnings[0], /blocks\.js[^]*monadic\/returned-monad/);
  }
}

function upgrade(app) {
  const path = join(app, "node_modules/monadic.macro/package.json");
  const manifest = readFileSync(path, "utf8");
  emptyCache(app);
  for (const name of ["Rollup", "webpack", "Rspack"]) {
    const expands = () => build(app, name, "src/pairs.js").expanded;
    const [cold, warm] = [expands(), expands()];
    writeFileSync(path, JSON.stringify({ ...JSON.parse(manifest), version: "99.0.0" }));
    try {
      assert.deepStrictEqual([name, cold, warm, expands()], [name, true, false, true]);
    } finally {
      writeFileSync(path, manifest);
    }
  }
}

function textImports(app) {
  const bunBuild = `import monadic from "monadic.macro/unplugin";
    await Bun.build({ entrypoints: ["extra/text.js"], outdir: "extra/dist", naming: "main.js", plugins: [monadic.bun()] });`;
  write(app, { "extra/blocks.js": BLOCKS, "extra/text.js": READS_TEXT, "extra/bun.mjs": bunBuild });
  emptyCache(app);
  const afterBuild = (build) => () => {
    rmSync(join(app, "extra/dist"), { recursive: true, force: true });
    build();
    return run(app, "node", "extra/dist/main.js");
  };
  const ways = {
    webpack: afterBuild(() => build(app, "webpack", "extra/text.js")),
    Rspack: afterBuild(() => build(app, "Rspack", "extra/text.js")),
    "Bun's bundler": afterBuild(() => run(app, "bun", "extra/bun.mjs")),
    Bun: () => run(app, "bun", "--preload", "monadic.macro/register", "extra/text.js"),
    Node: () => run(app, "node", "--experimental-import-text", ...REGISTER, "extra/text.js"),
  };
  for (const [name, output] of Object.entries(ways)) {
    assert.deepStrictEqual([name, JSON.parse(output())], [name, [BLOCKS, 1]]);
  }
}

function coverage(app) {
  write(app, {
    "extra/half.js": `import { monadic } from "monadic.macro";
export const used = (xs) =>
  monadic(() => {
    x: xs;
    if (x > 100) {
      console.log("lines 6 and 7 never run");
    }
    pure: x * 2;
  });
`,
    "extra/half.test.js": 'import { used } from "./half.js"; used([1]).toArray();',
  });
  const test = ["--test", "--experimental-test-coverage", "extra/half.test.js"];
  const warning = /coverage of .*half\.js.* will be wrong/;
  assert.match(run(app, "node", ...REGISTER, ...test), warning);
  const report = run(app, "node", "--enable-source-maps", ...REGISTER, ...test);
  assert.doesNotMatch(report, warning);
  assert.match(report, /half\.js .*\| 6-7$/m);
}

/** The code after the `if` is compiled to before it, so only a map gives the line of the throw. */
function transformedTypes(app) {
  const program = `enum Size { Small }
mdo(Identity, () => {
  if (Size.Small === 0) {
    b: 2;
    throw new Error("on line 7");
  }
  c: 3;
  pure: c;
});`;
  const headers = {
    "extra/c#/a.mts": (name, from) => `import { ${name} } from "${from}";\n`,
    "extra/c#/a.cts": (name, from) => `const { ${name} } = require("${from}");\n`,
  };
  for (const [file, header] of Object.entries(headers)) {
    const imports = header("mdo", "monadic.macro") + header("Identity", "monadic.macro/runtime");
    write(app, { [file]: imports + program });
    const start = () => run(app, "node", "--experimental-transform-types", ...REGISTER, file);
    assert.match(failureOf(start), /on line 7\n +at .*c#.a\.[mc]ts:7:11/);
  }
}

export const FITTING_IN = {
  "warnings, with a cold and a warm cache": warnings,
  "an upgrade empties the cache": upgrade,
  "imports of text": textImports,
  "the coverage of node --test": coverage,
  "--experimental-transform-types": transformedTypes,
};
