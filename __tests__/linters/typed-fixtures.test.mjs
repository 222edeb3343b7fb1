// The TypeScript fixtures, linted as they are and with each labelled block respelled as a typed one.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import typescript from "typescript-eslint";
import { afterAll, beforeAll, expect, test } from "vitest";
import { require, root } from "../support/compile.mjs";
import { createLintedProject, nameOf, summaryOf } from "./typed-project.mjs";

const { rewrite } = require("./dist/integrations/typescript/rewrite/index.js");
const { pieceAt, sourceRangeOf } = require("./dist/integrations/typescript/rewrite/draft.js");
const ts = require("typescript");

const folder = join(root, "__fixtures__/typescript");
// errors.ts misuses labels, and so has no typed spelling.
const names = readdirSync(folder).filter((name) => name !== "errors.ts");
const sources = Object.fromEntries(
  names.map((name) => [name, readFileSync(join(folder, name), "utf8")]),
);
const twins = Object.fromEntries(names.map((name) => [name, rewrite(ts, name, sources[name])]));

const isTyped = (message) =>
  message.fatal || typescript.plugin.rules[nameOf(message)]?.meta.docs.requiresTypeChecking;
const offsetIn = (text, line, column) =>
  text
    .split("\n")
    .slice(0, line - 1)
    .reduce((sum, { length }) => sum + length + 1, column - 1);
const lineIn = (text, offset) => text.slice(0, offset).split("\n").length;

let project, labelled, typed;
beforeAll(async () => {
  project = createLintedProject("eslint");
  const settings = {
    parserOptions: { projectService: true },
    compilerOptions: { jsx: "preserve", checkJs: true },
  };
  const respelled = names.map((name) => [name, twins[name]?.text ?? sources[name]]);
  project.configure("labelled", sources, settings);
  project.configure("typed", Object.fromEntries(respelled), settings);
  labelled = await project.eslint("labelled");
  typed = await project.eslint("typed");
}, 240_000);
afterAll(() => project.remove());

/**
 * What the rules say of the rewrite's own code: a guard's `if … else throw`, `await`,
 * `{ m: super.m }`, and the `const` of a `_:` bind.
 */
function isAboutRewrite({ text, pieces }, start, message) {
  const before = text.slice(0, start);
  const isGenerated = (offset) => pieceAt(pieces, offset)?.kind !== "copy";
  switch (nameOf(message)) {
    case "only-throw-error":
    case "await-thenable":
      return isGenerated(start);
    case "no-unnecessary-condition":
      return (
        isGenerated(before.lastIndexOf("if (")) && /^.*\) {} else throw/.test(text.slice(start))
      );
    case "no-unsafe-assignment":
      return /^_monadic\d+_void /.test(text.slice(start));
    case "unbound-method":
      return text.startsWith("super.", start) && isGenerated(start - 1);
    default:
      return false;
  }
}

/** The twin's report, at its line in the source. */
function inSource(name, message) {
  const twin = twins[name];
  if (!twin) return message;
  const start = offsetIn(twin.text, message.line, message.column);
  const range = sourceRangeOf(twin.pieces, { start, end: start + 1 });
  if (!range || isAboutRewrite(twin, start, message)) return [];
  return { ...message, line: lineIn(sources[name], range.start) };
}

const describeAll = (messages) => summaryOf(messages.filter(isTyped));

test.each(names)("typed rules say the same of %s in both spellings", (name) => {
  const expected = typed[name].flatMap((message) => inSource(name, message));
  expect(describeAll(labelled[name])).toEqual(describeAll(expected));
});

test("the fixtures give the typed rules something to say", () => {
  const rules = Object.values(labelled).flat().filter(isTyped).map(nameOf);
  expect(new Set(rules).size).toBeGreaterThan(8);
});
