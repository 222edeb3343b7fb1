// The editor and the command each report just what the carets in __fixtures__/typescript claim.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { PLUGIN_SAMPLES } from "../support/manual.mjs";
import { root } from "../types/consumer.mjs";
import { configured, createProject, errorsIn } from "./project.mjs";
import { startServer } from "./server.mjs";

const folder = join(root, "__fixtures__/typescript");
const sources = Object.fromEntries(
  readdirSync(folder).map((name) => [name, readFileSync(join(folder, name), "utf8")]),
);
for (const name of ["binds", "errors"]) {
  sources[`${name}-crlf.ts`] = sources[`${name}.ts`].replace(/\r?\n/g, "\r\n");
}
for (const { name, source } of PLUGIN_SAMPLES) sources[name] = source;

const PEDANTIC = {
  noUnusedLocals: true,
  noUnusedParameters: true,
  noImplicitReturns: true,
  noFallthroughCasesInSwitch: true,
  allowUnusedLabels: false,
  allowUnreachableCode: false,
  checkJs: true,
  jsx: "preserve",
  noEmit: true,
};

function claimsIn(source, kind) {
  let line = 0;
  return source.split(/\r?\n/).flatMap((text, index) => {
    const [, before, mark, claim] = /^( *\/\/ *)(\^\??) (.*)/.exec(text) ?? [];
    if (!mark) line = index + 1;
    if (mark !== kind) return [];
    return { line, offset: before.length + 1, text: expect.stringContaining(claim) };
  });
}

function expectClaimed(source, errors) {
  // Two reports at one place are told apart by the package's code, which TypeScript's own lack.
  const codeOf = ({ text }) => /\[monadic\/.*\]/.exec(text.sample ?? text)?.[0] ?? "";
  const byPlace = (a, b) =>
    a.line - b.line || a.offset - b.offset || codeOf(a).localeCompare(codeOf(b));
  const found = errors.map(({ line, offset, text }) => ({ line, offset, text }));
  expect(found.sort(byPlace)).toEqual(claimsIn(source, "^").sort(byPlace));
  expect(JSON.stringify(errors)).not.toMatch(/_monadic|Generator</);
}

/** TypeScript 7 marks an unused import at its name, and not at the statement. */
const on7 = (source) => source.replace(/^\/\/\^(?= 'Writer' is declared)/m, "//         ^");

describe.each(["typescript", "typescript-5", "typescript-7"])("on %s", (compiler) => {
  const isNative = compiler === "typescript-7";
  let project, server, printed;
  const editors = {};
  beforeAll(async () => {
    project = createProject(compiler, ["neverthrow", "effect"]);
    project.write("app", { ...sources, ...configured(PEDANTIC) });
    printed = project.run("app", "--incremental");
    // The language server of TypeScript 7 loads no plugin.
    if (isNative) return;
    server = startServer(project);
    // All before any is checked, since opening a file can make the server start a new checker.
    for (const [name, text] of Object.entries(sources)) {
      editors[name] = await server.open(`app/${name}`, text);
    }
  });
  afterAll(async () => {
    server?.stop();
    await printed;
    project.remove();
  });

  test.each(isNative ? [] : Object.keys(sources))(
    "the editor shows %s as it claims",
    async (name) => {
      const editor = editors[name];
      const { syntaxDiag, semanticDiag } = await editor.reports();
      const errors = [...syntaxDiag, ...semanticDiag].map((error) => ({
        ...error,
        ...error.start,
      }));
      expectClaimed(sources[name], errors);
      for (const { line, offset, text } of claimsIn(sources[name], "^?")) {
        expect((await editor.ask("quickinfo", { line, offset }))?.displayString).toEqual(text);
      }
    },
  );

  test.each(Object.keys(sources))("the command reports what %s claims", async (name) => {
    const errors = errorsIn((await printed).output);
    expectClaimed(
      isNative ? on7(sources[name]) : sources[name],
      errors.filter(({ file }) => (file ?? name) === name),
    );
  });

  test("a second incremental run repeats the errors, and fails too", async () => {
    const first = await printed;
    const second = await project.run("app", "--incremental");
    expect(second.output).toBe(first.output);
    expect([first.status, second.status]).not.toContain(0);
  });
});
