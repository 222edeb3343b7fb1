// Runs each `js` example of the manual. `expression; // => expected` is an assertion, and a
// warning is a fault.
import { execFileSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { err, safeTry } from "neverthrow";
import { format } from "prettier";
import { afterAll, describe, expect, test } from "vitest";
import { expand, root, transform } from "./support/compile.mjs";
import { anchorsOn, CONFIGURATION, PAGES, readPage, samplesOn } from "./support/manual.mjs";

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
  const { code, metadata } = transform(expand(source, { plugins: [assertions] }), {
    caller: { name: "docs", monadicQuiet: true },
  });
  const [warning] = metadata.monadic?.warnings ?? [];
  if (warning) throw new Error(warning.message);
  return `import { deepStrictEqual } from "node:assert";
    let checked = 0;
    const shown = (actual, expected) => { deepStrictEqual(actual, expected); checked++; };
    ${code}
    deepStrictEqual(checked, ${source.split("// => ").length - 1}, "not every shown result was checked");`;
}

/** Runs `sources` in one process, and gives what went wrong in each. */
function faultsIn(sources) {
  const folder = mkdtempSync(join(scratch, "page-"));
  const files = sources.map((source, index) => {
    const file = join(folder, `example-${index + 1}.mjs`);
    try {
      writeFileSync(file, asserting(source));
    } catch (error) {
      writeFileSync(file, `throw ${JSON.stringify(error.message)};`);
    }
    return file;
  });
  const report = join(folder, "report");
  const runner = join(root, "__tests__/support/import-in-turn.mjs");
  execFileSync(process.execPath, [runner, report, ...files], { stdio: "pipe", timeout: 60_000 });
  return readFileSync(report, "utf8").trim().split("\n").map(JSON.parse);
}

describe.each(PAGES)("%s", (page) => {
  const examples = CONFIGURATION.includes(page) ? [] : samplesOn(page, "js");
  let faults;
  test.each(examples.map((_, index) => index + 1))("example %i", (number) => {
    faults ??= faultsIn(examples);
    expect(faults[number - 1], examples[number - 1]).toEqual([]);
  });

  test("its links lead somewhere", () => {
    const targets = [...readPage(page).matchAll(/\]\((?!https?:|#)([^)#]+)/g)].map(
      ([, target]) => target,
    );
    expect(targets.filter((target) => !existsSync(join(root, dirname(page), target)))).toEqual([]);
  });

  test("its links to a heading find it", () => {
    const broken = [...readPage(page).matchAll(/\]\((?!https?:)([^)#]*\.md)?#([^)]+)\)/g)].filter(
      ([, file, anchor]) => !anchorsOn(file ? join(dirname(page), file) : page).includes(anchor),
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});

test("a fault is laid at the example that has it, however late it comes", () => {
  const cases = [
    ["1 + 1; // => 3\n", /AssertionError/],
    ["if (false) 1; // => 1\n", /not every shown result/],
    ["const const", /Unexpected keyword/],
    ["setTimeout(() => Promise.reject(new Error('late')), 5);", /late/],
    ["await new Promise(() => {});", /never settles/],
    ["process.exitCode = 1;", /exit code/],
    ["console.warn('at run time');", /at run time/],
    [
      "import { monadic } from 'monadic.macro'; monadic(() => { x: [1]; if (x) pure: x; });",
      /undefined-item/,
    ],
    ["1 + 1; // => 2\n", /^$/],
  ];
  expect(faultsIn(cases.map(([source]) => source)).map(String)).toEqual(
    cases.map(([, fault]) => expect.stringMatching(fault)),
  );
});

test("safeTry skips a finally when a bind fails, as the manual's comparison says", () => {
  const log = [];
  const result = safeTry(function* () {
    try {
      yield* err("sold out");
    } finally {
      log.push("unlocked");
    }
  });
  expect([result, log]).toEqual([err("sold out"), []]);
});

test("the README's expansion is the compiler's", async () => {
  const [source, expansion] = samplesOn("README.md", "js");
  const tidy = (code) =>
    format(code.slice(code.indexOf("const pairs")).replace(/^.*\/\/ => .*\n?|^\n/gm, ""), {
      parser: "babel",
    });
  expect(await tidy(expansion)).toBe(await tidy(expand(source)));
});
