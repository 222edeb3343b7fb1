// Two ways from a script with blocks to one that Node runs.
import * as babel from "@babel/core";
import { expand, require } from "../support/compile.mjs";

const { parse } = require("@babel/parser");
const { generate } = require("@babel/generator");
const macro = require(require("./package.json").main);

const parserOpts = { sourceType: "script", allowReturnOutsideFunction: true };
const options = { sourceType: "script", parserOpts, compact: true };

/** As a user's build does it. */
export const buildWithBabel = (source) => expand(source, options);

/**
 * The same output in a fraction of the time. It calls the macro as babel-plugin-macros does, and
 * leaves out what only other plugins need: the config, and every walk over the macro's output.
 * With `coverage`, the macro writes its branches as it does for a tool that measures them.
 */
export function buildDirectly(code, { coverage = false } = {}) {
  const filename = "input.js";
  const ast = parse(code, parserOpts);
  const caller = { name: "fuzz", monadicCoverage: coverage };
  babel.traverse.cache.clear();
  const restore = hideBlockFromScopes(ast, code);
  const file = new babel.File({ filename, caller, highlightCode: false }, { code, ast });
  restore();
  const { referencePaths, path } = file.scope.getBinding("mdo");
  file.scope.crawl = () => {};
  macro({
    references: { mdo: referencePaths },
    source: "monadic.macro",
    state: { file, filename, opts: {} },
    babel,
    isBabelMacrosCall: true,
  });
  path.remove();
  return generate(ast, { compact: true }).code;
}

/** The macro resolves a block's scopes itself, and needs Babel's only to find a nested block. */
function hideBlockFromScopes(ast, code) {
  if (code.indexOf("mdo(") !== code.lastIndexOf("mdo(")) return () => {};
  let block;
  babel.types.traverseFast(ast, (node) => {
    if (node.callee?.name === "mdo") block = node.arguments.at(-1).body;
  });
  const statements = block.body;
  block.body = [];
  return () => (block.body = statements);
}

const hasUsing = parseInt(process.versions.node) >= 24;

/** Lowers `using` for a Node that lacks it. */
export const withoutUsing = (source) =>
  !hasUsing && /\busing /.test(source)
    ? expand(source, { ...options, plugins: ["@babel/transform-explicit-resource-management"] })
    : source;
