import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { transformSync } from "@babel/core";
import { asScript } from "./as-script.mjs";

export const root = fileURLToPath(new URL("../..", import.meta.url));
export const require = createRequire(`${root}package.json`);

export const [macros] = require("./babel.config.js").plugins;

/** Leaves other macros for a later tool. */
export const onlyThisMacro = [
  macros[0],
  { ...macros[1], isMacrosName: (name) => name === "monadic.macro" },
];

export const IMPORTS = `import { monadic, mdo } from "monadic.macro"; import { ${Object.keys(
  require("monadic.macro/runtime"),
)} } from "monadic.macro/runtime";\n`;

/** Babel's result for `source`, with only the macro unless `options` say otherwise. */
export function transform(source, options = {}) {
  return transformSync(source, {
    cwd: root,
    filename: "input.js",
    configFile: false,
    babelrc: false,
    highlightCode: false,
    plugins: [macros],
    ...options,
  });
}

export const expand = (source, options) => transform(source, options).code;

/** Runs a module, ES or CommonJS, as it stands, and gives its exports. */
export function load(code) {
  // Node 20 cannot parse `using`.
  const plugins = ["@babel/transform-explicit-resource-management"];
  const lowered = /\busing /.test(code)
    ? expand(code, { plugins, sourceType: "unambiguous" })
    : code;
  const script = asScript(lowered);
  const module = { exports: {} };
  new Function("require", "module", "exports", script)(require, module, module.exports);
  return module.exports;
}

/** The default export of `source`, which may use every export of the package. */
export const evaluate = (source, options) => load(expand(IMPORTS + source, options)).default;
