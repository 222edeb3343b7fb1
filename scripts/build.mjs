// Builds dist/: CommonJS (.js) and declarations with tsc, and ES modules (.mjs) with esbuild.
import { execFileSync } from "node:child_process";
import { appendFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

const tsc = createRequire(import.meta.url).resolve("typescript/bin/tsc");
execFileSync(process.execPath, [tsc], { stdio: "inherit" });

// One output a source file, so that every bundler can drop the monads an app does not use.
const keepModules = {
  name: "keep-modules",
  setup: (bundler) =>
    bundler.onResolve({ filter: /^\..*\.js$/ }, ({ path }) => ({
      path: path.replace(/\.js$/, ".mjs"),
      external: true,
    })),
};
await build({
  entryPoints: readdirSync("runtime", { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith("commonjs.ts"))
    .map((file) => `runtime/${file}`),
  outdir: "dist/runtime",
  outExtension: { ".js": ".mjs" },
  format: "esm",
  bundle: true,
  // For a browser, esbuild would fix `process.env.NODE_ENV` now rather than leave it to the app.
  platform: "neutral",
  plugins: [keepModules],
});

// The compiler has no public types.
for (const file of readdirSync("dist/macro", { recursive: true })) {
  if (file.endsWith(".d.ts")) rmSync(`dist/macro/${file}`);
}

const files = {
  // Both formats share one set of declarations, so their types are interchangeable.
  "dist/runtime/index.d.mts": `export * from "./index.js";`,
  "dist/runtime/driver/index.d.mts": `export { monadic, mdo, monadic as default } from "./index.js";`,
  // Helpers for compiled code have no declared names, which keeps them out of autocomplete.
  "dist/runtime/internal.d.ts": "export {};",
  "dist/runtime/internal.d.mts": "export {};",
  // Jest 27 and TypeScript's `moduleResolution: node` ignore `exports` and look for real files.
  "runtime.js": `module.exports = require("./dist/runtime/index.js");`,
  "runtime.d.ts": `export * from "./dist/runtime/index.js";`,
  "internal.js": `module.exports = require("./dist/runtime/internal.js");`,
  "internal.d.ts": "export {};",
};
for (const [path, text] of Object.entries(files)) writeFileSync(path, `${text}\n`);

// A user's declaration files can name a block's type only through an entry point that the compiler
// has loaded, and their code may import nothing but the macro.
for (const entry of ["commonjs.d.ts", "index.d.mts"]) {
  appendFileSync(`dist/runtime/driver/${entry}`, `import "monadic.macro/runtime";\n`);
}
