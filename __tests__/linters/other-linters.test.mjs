import { spawnSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { describe, expect, onTestFinished, test } from "vitest";
import { root } from "../support/compile.mjs";
import { inSeq, PROGRAMS } from "./programs.mjs";

const page = readFileSync(join(root, "docs/eslint.md"), "utf8");

describe.each([
  ["oxlint", ".oxlintrc.json", ["--fix", "--deny-warnings"]],
  ["biome", "biome.json", ["lint", "--write", "--error-on-warnings"]],
])("%s", (command, configFile, args) => {
  const config = page.split(`\`${configFile}\``)[1].match(/```json\n([^`]*)```/)[1];

  function fix(files) {
    const cwd = mkdtempSync(join(tmpdir(), "monadic-lint-"));
    onTestFinished(() => rmSync(cwd, { recursive: true }));
    for (const [name, text] of Object.entries(files)) writeFileSync(join(cwd, name), text);
    const binary = join(root, "node_modules/.bin", command);
    const { status, stdout, stderr } = spawnSync(binary, args, { cwd, encoding: "utf8" });
    return {
      status,
      report: stdout + stderr,
      read: (name) => readFileSync(join(cwd, name), "utf8"),
    };
  }

  test("by default it deletes labels", () => {
    const { read } = fix({ "file.js": inSeq("x: for (const _ of [1]); pure: x;") });
    expect(read("file.js")).not.toContain("x:");
  });

  test("with the page's config, its fixes change no result", async () => {
    const files = Object.fromEntries(PROGRAMS.map(({ name, source }) => [name, source]));
    const { read } = fix({ ...files, [configFile]: config });
    for (const { name, source, run } of PROGRAMS) {
      if (read(name) !== source) expect(await run(read(name)), name).toBe(await run(source));
    }
  });

  test("with the page's config, valid blocks are clean", () => {
    const clean = PROGRAMS.filter(({ name }) => name.endsWith(".js"));
    const files = Object.fromEntries(clean.map(({ name, source }) => [name, source]));
    const { status, report, read } = fix({ ...files, [configFile]: config });
    expect(status, report).toBe(0);
    for (const { name, source } of clean) expect(read(name)).toBe(source);
  });

  test("with the page's config, a real mistake is still reported", () => {
    const source = inSeq("x: [1]; pure: typeof x === 'numbr';");
    const { status, report } = fix({ "file.js": source, [configFile]: config });
    expect(status).toBe(1);
    expect(report).toMatch(/valid-?typeof/i);
  });
});
