// Runs each `js` example of the manual. `expression; // => expected` is an assertion.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { format } from "prettier";
import { afterAll, describe, expect, test } from "vitest";
import { expand, root } from "./support/compile.mjs";

const pages = [
  "README.md",
  ...readdirSync(join(root, "docs"))
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file}`),
];
const read = (page) => readFileSync(join(root, page), "utf8");
const examplesIn = (page) =>
  [...read(page).matchAll(/^```js\n([^]*?)^```/gm)].map(([, source]) => source);

// These show configuration files, which the apps and the plugin's own tests use.
const CONFIGURATION = ["docs/setup.md", "docs/eslint.md"];

// Inside the package, so that the examples can import it by name.
const scratch = mkdtempSync(join(root, "dist", "docs-"));
afterAll(() => rmSync(scratch, { recursive: true }));

function asserting(source) {
  const assertions = ({ template }) => ({
    visitor: {
      ExpressionStatement({ node }) {
        const comment = node.trailingComments?.find(
          ({ value, loc }) => value.startsWith(" => ") && loc.start.line === node.loc.end.line,
        );
        if (comment)
          node.expression = template.expression
            .ast`shown(${node.expression}, ${template.expression.ast(comment.value.slice(4))})`;
      },
    },
  });
  return `import { deepStrictEqual } from "node:assert";
    let checked = 0;
    const shown = (actual, expected) => { deepStrictEqual(actual, expected); checked++; };
    ${expand(expand(source, { plugins: [assertions] }))}
    deepStrictEqual(checked, ${source.split("// => ").length - 1}, "not every shown result was checked");`;
}

function run(source) {
  const file = join(scratch, "example.mjs");
  writeFileSync(file, asserting(source));
  execFileSync(process.execPath, [file], { stdio: "pipe" });
}

describe.each(pages)("%s", (page) => {
  if (!CONFIGURATION.includes(page)) {
    test.each(examplesIn(page).map((source, index) => [index + 1, source]))(
      "example %i",
      (_, source) => {
        expect(() => run(source)).not.toThrow();
      },
    );
  }

  test("its links lead somewhere", () => {
    const targets = [...read(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });
});

test("a wrong result in an example is noticed", () => {
  expect(() => run("1 + 1; // => 3\n")).toThrow(/AssertionError/);
});

test("the README's expansion is the compiler's", async () => {
  const [source, expansion] = examplesIn("README.md");
  const tidy = (code) =>
    format(code.slice(code.indexOf("const pairs")).replace(/^.*\/\/ => .*\n?|^\n/gm, ""), {
      parser: "babel",
    });
  expect(await tidy(expansion)).toBe(await tidy(expand(source)));
});
