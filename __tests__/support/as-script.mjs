// Rewrites a module's imports and exports for `new Function`, and leaves the rest of its text alone.
// Babel's own transform takes longer than the macro that is being tested.
import { parse } from "@babel/parser";
import { getBindingIdentifiers } from "@babel/types";

const quoted = (node) => JSON.stringify(node.name ?? node.value);

function importOf({ type, local, imported }, source) {
  const whole = `$require(${quoted(source)})`;
  const value = {
    ImportNamespaceSpecifier: () => whole,
    ImportDefaultSpecifier: () => `${whole}.__esModule ? ${whole}.default : ${whole}`,
    ImportSpecifier: () => `${whole}[${quoted(imported)}]`,
  }[type]();
  return `const ${local.name} = ${value};`;
}

const exportOf = (name, local) =>
  `Object.defineProperty($exports, ${name}, { enumerable: true, get: () => ${local} });`;

/** The same program, with `require` and `exports`. */
export function asScript(code) {
  if (!/\b(import|export)\b/.test(code)) return code;
  const { program } = parse(code, { sourceType: "unambiguous", attachComment: false });
  if (program.sourceType === "script") return code;

  const hoisted = [];
  const textOf = ({ start, end }) => code.slice(start, end);
  const body = program.body.map((statement) => {
    const { type, source, specifiers = [], declaration } = statement;
    if (type === "ImportDeclaration") {
      hoisted.push(
        `$require(${quoted(source)});`,
        ...specifiers.map((each) => importOf(each, source)),
      );
      return "";
    }
    if (!type.startsWith("Export")) return textOf(statement);
    if (source) throw new Error(`A test's module cannot pass exports on: ${textOf(statement)}`);
    if (type === "ExportNamedDeclaration") {
      const declared = declaration
        ? Object.keys(getBindingIdentifiers(declaration, false, true))
        : [];
      hoisted.push(
        ...declared.map((name) => exportOf(`"${name}"`, name)),
        ...specifiers.map(({ exported, local }) => exportOf(quoted(exported), local.name)),
      );
      return declaration ? textOf(declaration) : "";
    }
    if (!declaration.id || !declaration.type.endsWith("Declaration")) {
      return `$exports.default = (${textOf(declaration)})`;
    }
    hoisted.push(exportOf(`"default"`, declaration.id.name));
    return textOf(declaration);
  });
  // In a block, since a module may declare a `require` or an `exports` of its own.
  return `"use strict"; const $require = require, $exports = exports;
    { ${hoisted.join("")}\n${body.join(";\n")} }`;
}
