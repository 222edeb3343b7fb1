// Builds dist/. The workers go into the page's script as text, since a page that is opened as a
// file may start a worker from a blob but not from another file.
import { cpSync, rmSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { readExamples } from "./examples.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const shared = { bundle: true, minify: true, target: "es2022", logLevel: "warning" };

async function workerText(entry, options) {
  const { outputFiles } = await build({
    ...shared,
    entryPoints: [entry],
    write: false,
    ...options,
  });
  return JSON.stringify(outputFiles[0].text);
}

// Babel and babel-plugin-macros load these, but need them only to find files.
const withoutFiles = {
  name: "without-files",
  setup(bundler) {
    bundler.onResolve(
      { filter: /^((node:)?(fs|module|url|util)|resolve|cosmiconfig)$/ },
      ({ path }) => ({
        path,
        namespace: "empty",
      }),
    );
    bundler.onLoad({ filter: /./, namespace: "empty" }, () => ({
      contents: "module.exports = {};",
    }));
  },
};

const define = {
  EXAMPLES: JSON.stringify(readExamples()),
  COMPILER_SCRIPT: await workerText("src/compiler/worker.ts", {
    alias: { path: "path-browserify", assert: "./src/compiler/assert.cjs" },
    banner: { js: `var process = { env: {}, versions: {}, cwd: () => "/" };` },
    plugins: [withoutFiles],
  }),
  // The runtime's names show in values and messages, and its warnings are for development.
  RUNNER_SCRIPT: await workerText("src/runner/worker.ts", {
    minify: false,
    define: { "process.env.NODE_ENV": `"development"` },
  }),
};

await build({
  ...shared,
  entryPoints: ["src/page/main.ts", "src/page/style.css"],
  outdir: "dist",
  define,
});
cpSync("src/page/index.html", "dist/index.html");
