// A folder a case: `input`, and beside it the expansion and the evaluated result, or the error.
// `npx vitest run -u` rewrites the snapshots.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { inspect } from "node:util";
import { describe, expect, test } from "vitest";
import { expand, load, require, root } from "./support/compile.mjs";

const { diagnostics } = require("./dist/macro/diagnostics.js");

function fixtures(kind) {
  return readdirSync(join(root, "__fixtures__", kind)).map((name) => {
    const folder = join(root, "__fixtures__", kind, name);
    const filename = readdirSync(folder).find((file) => file.startsWith("input."));
    const source = readFileSync(join(folder, filename), "utf8");
    const parserOpts = { plugins: filename.endsWith(".ts") ? ["typescript"] : [] };
    return { name, folder, build: () => expand(source, { filename, parserOpts }) };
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

describe("build errors", () => {
  const cases = fixtures("errors");

  test.each(cases)("$name", async ({ name, folder, build }) => {
    let error;
    try {
      build();
    } catch (thrown) {
      error = thrown;
    }
    expect(error?.code).toBe(`monadic/${name}`);
    expect(error.message).toMatch(/^> +\d+ \|/m);
    await expect(`${error.message.replace(root, "")}\n`).toMatchFileSnapshot(
      join(folder, "error.txt"),
    );
  });

  test("every code has a fixture and a place in the docs", () => {
    const codes = Object.keys(diagnostics).sort();
    const page = readFileSync(join(root, "docs/errors.md"), "utf8");
    expect(cases.map(({ name }) => name).sort()).toEqual(codes);
    expect([...page.matchAll(/^\| `([a-z-]+)` +\|/gm)].map(([, code]) => code).sort()).toEqual(
      codes,
    );
  });
});
