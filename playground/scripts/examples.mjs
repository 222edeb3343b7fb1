import { readdirSync, readFileSync } from "node:fs";
import { parseSync, traverse } from "@babel/core";
import globals from "globals";

const FOLDER = new URL("../../examples/", import.meta.url);
const MODULES = ["monadic.macro", "monadic.macro/runtime"];
const FIRST = "pairs.mjs";

/** The project's examples that a worker can run, by file name. */
export function readExamples() {
  const files = readdirSync(FOLDER).filter((file) => /\.(mjs|ts)$/.test(file));
  return [...new Set([FIRST, ...files])]
    .map((name) => ({ name, source: readFileSync(new URL(name, FOLDER), "utf8") }))
    .filter(({ source }) => !needsNode(source));
}

function needsNode(source) {
  const parserOpts = { plugins: ["typescript"] };
  let needs = false;
  traverse(parseSync(source, { configFile: false, babelrc: false, parserOpts }), {
    Program({ scope }) {
      needs ||= Object.keys(scope.globals).some(
        (name) => name in globals.node && !(name in globals.worker),
      );
    },
    ImportDeclaration({ node }) {
      needs ||= !MODULES.includes(node.source.value);
    },
  });
  return needs;
}
