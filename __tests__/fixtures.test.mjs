// A folder a case: `input`, and beside it the expansion and the evaluated result, or the error.
// `npx vitest run -u` rewrites the snapshots.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { describe, expect, test, vi } from "vitest";
import { expand, load, onlyThisMacro, require, root, transform } from "./support/compile.mjs";

const { diagnostics, warnings } = require("./dist/macro/diagnostics.js");

function fixtures(kind) {
  return readdirSync(join(root, "__fixtures__", kind)).map((name) => {
    const folder = join(root, "__fixtures__", kind, name);
    const filename = readdirSync(folder).find((file) => file.startsWith("input."));
    const source = readFileSync(join(folder, filename), "utf8");
    const parserOpts = { plugins: filename.endsWith(".ts") ? ["typescript"] : [] };
    const options = { filename, parserOpts, plugins: [onlyThisMacro] };
    return { name, folder, source, build: () => expand(source, options) };
  });
}

async function settled(value) {
  if (!value[Symbol.iterator] && !value[Symbol.asyncIterator]) return value;
  const items = [];
  for await (const item of value) items.push(item);
  return items;
}

test.each(fixtures("blocks"))("$name", async ({ folder, build }) => {
  const output = build();
  const result = inspect(await settled(load(output).default), { depth: null });
  await expect(`${output}\n`).toMatchFileSnapshot(join(folder, "output.js"));
  await expect(`${result}\n`).toMatchFileSnapshot(join(folder, "result.txt"));
});

describe("diagnostics", () => {
  test.each(fixtures("errors"))("$name", async ({ name, folder, build }) => {
    let error;
    try {
      build();
    } catch (thrown) {
      error = thrown;
    }
    expect(error?.code).toBe(`monadic/${name}`);
    expect(error.message).toMatch(new RegExp(`^> +${error.loc.line} \\|`, "m"));
    expect(error.message).toContain(error.reason);
    await expect(`${error.message.replace(root, "")}\n`).toMatchFileSnapshot(
      join(folder, "error.txt"),
    );
  });

  test.each(fixtures("warnings"))("$name", async ({ name, folder, source }) => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    const { code, metadata } = transform(source);
    const printed = warn.mock.calls.flat();
    warn.mockRestore();
    const [warning] = metadata.monadic.warnings;
    expect([warning.code, printed]).toEqual([`monadic/${name}`, [warning.message]]);
    expect(warning.message).toMatch(new RegExp(`^> +${warning.loc.line} \\|`, "m"));
    const text = `${warning.message.replace(root, "")}\n\n${inspect(load(code).default)}\n`;
    await expect(text).toMatchFileSnapshot(join(folder, "warning.txt"));
  });

  test("every code has a fixture and a place in the docs", () => {
    const codes = Object.keys({ ...diagnostics, ...warnings }).sort();
    const names = ["errors", "warnings"].flatMap(fixtures).map(({ name }) => name);
    const page = readFileSync(join(root, "docs/errors.md"), "utf8");
    expect(names.sort()).toEqual(codes);
    expect([...page.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code).sort()).toEqual(
      codes,
    );
  });
});
