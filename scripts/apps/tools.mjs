// The checks of examples/apps/tools: one small program, through every bundler and runtime.
import assert from "node:assert";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { checkErrors, checkStrict } from "./mistakes.mjs";
import { run } from "./processes.mjs";

const PAIRS = "2/1 3/1\n";
const REGISTER = ["--import", "monadic.macro/register"];
const TSX = ["--import", "tsx"];

// In the app, `node` is Node 24. The bundlers run on the Node that runs this script.
const HOST = process.execPath;
const HOST_NAME = `Node ${parseInt(process.versions.node)} (the host)`;
const bin = (name, ...args) => [HOST, `node_modules/.bin/${name}`, ...args];

const bundler = (command) => (app) => {
  const buildAndRun = () => {
    rmSync(join(app, "dist"), { recursive: true, force: true });
    run(app, ...command);
    return run(app, HOST, "--enable-source-maps", "dist/main.mjs");
  };
  assert.strictEqual(buildAndRun(), PAIRS);
  checkErrors(app, "src/pairs.js", buildAndRun);
  checkStrict(app, "src/pairs.js", buildAndRun);
};

const ESM = { entry: "src/main.js", block: "src/pairs.js" };
const COMMONJS = { entry: "src/required.cjs" };
const TYPESCRIPT = { entry: "src/typed.ts" };

const runtime = (command, programs) => (app) => {
  for (const { entry, block = entry } of programs) {
    const start = () => run(app, ...command, entry);
    assert.strictEqual(start(), PAIRS);
    checkErrors(app, block, start);
  }
};

export const TOOLS = {
  Vite: bundler(bin("vite", "build")),
  esbuild: bundler([HOST, "esbuild.mjs"]),
  Rollup: bundler(bin("rollup", "--config")),
  Rolldown: bundler(bin("rolldown", "--config")),
  webpack: bundler(bin("webpack")),
  Rspack: bundler(bin("rspack", "build")),
  "Bun's bundler": bundler(["bun", "bun.mjs"]),
  "Bun's runtime": runtime(
    ["bun", "--preload", "monadic.macro/register"],
    [ESM, COMMONJS, TYPESCRIPT],
  ),
  [HOST_NAME]: runtime([HOST, ...REGISTER], [ESM, COMMONJS]),
  "Node 24": runtime(["node", ...REGISTER], [ESM, COMMONJS, TYPESCRIPT]),
  "tsx's command": runtime(bin("tsx", ...REGISTER), [TYPESCRIPT]),
  "tsx first, on Node 24": runtime(["node", ...TSX, ...REGISTER], [COMMONJS, TYPESCRIPT]),
  "tsx last, on Node 24": runtime(["node", ...REGISTER, ...TSX], [COMMONJS, TYPESCRIPT]),
};
