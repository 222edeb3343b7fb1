import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { transform } from "monadic.macro/transform";
import { expect, onTestFinished, test } from "vitest";
import { root } from "./support/compile.mjs";

const node = (args, input) =>
  execFileSync(process.execPath, args, { cwd: root, encoding: "utf8", input }).trim().split("\n");

const linesOf = (script, { args = [], input } = {}) =>
  node(["--import", "monadic.macro/register", script, ...args], input);

/** The same, with the hook's transform run here, where Babel is already loaded. */
function linesOfExpanded(script) {
  const { code } = transform(readFileSync(join(root, script), "utf8"), script);
  return node(["--input-type=module"], code);
}

test.each([
  [
    "form",
    [
      'welcome {"name":"Ada","age":36,"emails":["ada@example.com"]}',
      'refused {"guardian":"is required"}',
      'refused {"name":"is required","age":"must be a whole number",' +
        '"emails":["eve is not an email address","@ is not an email address"]}',
    ],
  ],
  ["handler", ["200 buy tea", "401", "403", "404", "connections in use: 0"]],
  ["parser", ["2 * (3 + 4) - 5 = 9", "10 - 3 - 2 = 5", "2 * (3 + is not an expression"]],
  ["puzzle", ["9567 + 1085 = 10652"]],
  ["probability", ["The host knows: switching wins 67%", "The host guesses: switching wins 50%"]],
])("%s", (name, expected) => expect(linesOfExpanded(`examples/${name}.mjs`)).toEqual(expected));

test("console", () => {
  expect(linesOf("examples/console.mjs", { input: "1\ntwo\n2\r\n39" })).toEqual([
    "The first number?",
    "The second number?",
    "That is not a number.",
    "The second number?",
    "The third number?",
    "The sum is 42.",
  ]);
});

test("lines", () => {
  const folder = mkdtempSync(join(tmpdir(), "lines-"));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "a"), "tea 1\njam\n");
  writeFileSync(join(folder, "b"), "tea 2\ntea 3\ntea 4\n");
  const args = ["tea", ...["a", "b", "never opened"].map((name) => join(folder, name))];
  expect(linesOf("examples/lines.mjs", { args })).toEqual([
    "a: tea 1",
    "closed a",
    "b: tea 2",
    "b: tea 3",
    "closed b",
  ]);
});

test("npm start shows the source, the expansion and the result", () => {
  const output = linesOf("scripts/start.mjs");
  expect(output).toEqual(
    expect.arrayContaining([
      '  guard: role !== "guest";',
      expect.stringMatching(/mustYield\(\[user.name, role\]\)/),
    ]),
  );
  expect(output.at(-1)).toBe('[["Ada","admin"],["Ada","editor"],["Bo","editor"]]');
});
