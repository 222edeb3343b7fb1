// Builds dist/: CommonJS (.js) and declarations with tsc, and ES modules (.mjs) with esbuild.
import { execFileSync } from "node:child_process";
import { appendFileSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { build } from "esbuild";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
rmSync("dist", { recursive: true, force: true });

// TypeScript 7 is several times as fast as 6, and every test run starts with a build.
execFileSync(process.execPath, ["node_modules/typescript-7/bin/tsc"], { stdio: "inherit" });

const ADAPTERS = ["integrations/neverthrow", "integrations/effect"];
const sourcesIn = (folder) =>
  readdirSync(folder, { recursive: true })
    .filter((file) => file.endsWith(".ts") && !file.endsWith("commonjs.ts"))
    .map((file) => `${folder}/${file}`);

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
  entryPoints: ["runtime", ...ADAPTERS].flatMap(sourcesIn),
  outbase: ".",
  outdir: "dist",
  outExtension: { ".js": ".mjs" },
  format: "esm",
  bundle: true,
  packages: "external",
  // For a browser, esbuild would fix `process.env.NODE_ENV` now rather than leave it to the app.
  platform: "neutral",
  plugins: [keepModules],
});

// See the file for why Volar is bundled. Its licence asks for the notice.
await build({
  entryPoints: ["integrations/typescript/volar.ts"],
  outfile: "dist/integrations/typescript/volar.js",
  bundle: true,
  platform: "node",
  banner: { js: `/*! Volar.js\n\n${readFileSync("node_modules/@volar/typescript/LICENSE")}*/` },
  // About a function that is not used.
  logOverride: { "require-resolve-not-external": "silent" },
});
rmSync("dist/integrations/typescript/volar.d.ts");

// A library's own types differ by format, so its adapter is declared once for each.
for (const source of ADAPTERS.flatMap(sourcesIn)) {
  const declarations = readFileSync(`dist/${source.replace(/ts$/, "d.ts")}`, "utf8");
  writeFileSync(
    `dist/${source.replace(/ts$/, "d.mts")}`,
    declarations.replace(/"(\.\/[^"]+)\.js"/g, '"$1.mjs"'),
  );
}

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
  "dist/runtime/driver/strict.d.mts": "export {};",
  // tsserver ignores `exports`, and looks for a real file.
  "typescript.js": `module.exports = require("./dist/integrations/typescript/index.js");`,
  // It would follow `typesVersions` to the declarations, and run those.
  "typescript.d.ts": `import plugin = require("./dist/integrations/typescript/index.js");\nexport = plugin;`,
};
// So do Jest 27 and TypeScript's `moduleResolution: node`.
const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
for (const name of ["runtime", "internal", "strict", "neverthrow", "effect", "transform"]) {
  const target = exports[`./${name}`].require.default;
  files[`${name}.js`] = `module.exports = require("${target}");`;
  files[`${name}.d.ts`] = `export * from "${target}";`;
}
for (const [path, text] of Object.entries(files)) writeFileSync(path, `${text}\n`);

// A user's declaration files can name a block's type only through an entry point that the compiler
// has loaded, and their code may import nothing but the macro.
for (const entry of ["commonjs.d.ts", "index.d.mts"]) {
  appendFileSync(`dist/runtime/driver/${entry}`, `import "monadic.macro/runtime";\n`);
}
