import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { deflateSync } from "node:zlib";
import { visit } from "./visitor.mjs";

const IMPORTS = `import { monadic, mdo } from "monadic.macro"; import { range, Result } from "monadic.macro/runtime";\n`;

const hashOf = (source) => `#code=${deflateSync(source).toString("base64url")}`;

visit(
  "opened as a file, it expands and runs the first example",
  async (user, { lines }) => {
    assert.match(await user.expansion(), /function\* \(_run\)[^]*mustYield\(\[user.name, role\]\)/);
    assert.match(lines[0], /^pairs = Seq { \[ .Ada., .admin. \], .*\[ .Bo., .editor. \] }$/);
  },
  { address: new URL("../dist/index.html", import.meta.url) },
);

visit("each example prints what it does under Node", async (user) => {
  const names = await user.page.locator("option:not([disabled])").allTextContents();
  assert.ok(names.includes("parser.mjs") && !names.includes("lines.mjs"), `${names}`);
  for (const name of names.slice(1)) {
    await user.page.getByLabel("Example").selectOption(name);
    const { status, lines } = await user.settled();
    const printed = execFileSync(
      process.execPath,
      ["--import", "monadic.macro/register", `examples/${name}`],
      { cwd: fileURLToPath(new URL("../..", import.meta.url)), encoding: "utf8" },
    );
    // Node quotes and wraps an object in its own way.
    const plain = (text) => text.replace(/\s+/g, " ").replaceAll("'", '"').trim();
    assert.match(status, /^Finished/, name);
    assert.equal(plain(lines.join("\n")), plain(printed));
  }
});

visit(
  "it follows typing, takes TypeScript, and shows exports, logs and the last value",
  async (user) => {
    const { lines } = await user.write(`${IMPORTS}import type { Seq } from "monadic.macro/runtime";
    enum Size { Small = 1 }
    const all: Seq<number> = monadic(function* ($) { return (yield* $([Size.Small, 2])) as number; });
    export const later = mdo(Result, async () => { x: Result.ok(await 1); pure: x; });
    console.log("all", all);
    setTimeout(() => console.log("timer"), 50);
    all.first()`);
    assert.deepEqual(lines, [
      "all",
      "Seq { 1, 2 }",
      "1",
      "later = { ok: true, value: 1 }",
      "timer",
    ]);
    await user.page.keyboard.type("! + 41");
    await user.page.locator("#result").getByText("42").waitFor();
  },
);

visit("it takes require, and names an action instead of showing its insides", async (user) => {
  const { lines } = await user.write(`const { mdo } = require("monadic.macro");
    const { Task } = require("monadic.macro/runtime");
    module.exports = mdo(Task, () => { pure: 1; });`);
  assert.deepEqual(lines, ["[Task action, not yet run]"]);
});

visit("errors and warnings show at their line", async (user) => {
  const inSeq = (line) => `export default monadic(() => { x: [null];\n${line}\npure: x; });`;
  const inResult = (line) => `mdo(Result, () => {\n${line}\n});`;
  const alone = (line) => `\n${line}`;
  for (const [place, line, severity, expected] of [
    [inSeq, "x > 1;", "Error", /: This statement has no effect.*no-effect\]$/],
    [inSeq, "const = 1;", "Error", /: Unexpected token$/],
    [inSeq, "x.length.toFixed();", "Error", /TypeError/],
    [inResult, "x: 5; pure: x;", "Error", /TypeError/],
    [inResult, "pure: Result.err(1);", "Warning", /returned-monad/],
    [alone, "setTimeout(() => missing);", "Error", /ReferenceError/],
    [alone, "void Promise.reject(Error('no'));", "Error", /: no$/],
    [alone, "import fs from 'node:fs'; fs();", "Error", /not node:fs/],
    [alone, "import { Sq } from 'monadic.macro/runtime'; Sq;", "Error", /no export Sq/],
    [alone, "Result.try(async () => 1);", "Warning", /tryAsync/],
  ]) {
    const { lines } = await user.write(IMPORTS + place(line));
    const report = lines.find((text) => text.startsWith(`${severity} at line 3:`));
    assert.match(report ?? assert.fail(`${line} gave ${lines}`), expected);
    assert.deepEqual(await user.marked(severity.toLowerCase()), [line]);
  }
  await user.page.getByRole("button", { name: "at line 3" }).click();
  await user.page.keyboard.insertText("HERE");
  assert.match(await user.source.locator(".cm-line").nth(2).textContent(), /^Result.*HERE/);
});

visit("a program that does not end is stopped, and what it gave stays", async (user) => {
  for (const [source, line] of [
    [`console.log("before"); for (;;);`, "before"],
    [`console.log("before"); void setInterval(() => {}, 10);`, "before"],
    [`console.log("before"); await new Promise(() => {});`, "before"],
    [`monadic(() => { n: range(Infinity); guard: n < 2; pure: n; })`, "Seq { 0, 1"],
  ]) {
    const expected = { status: "Stopped after 2 seconds", lines: [line] };
    assert.deepEqual(await user.write(IMPORTS + source), expected);
  }
  // Only the compiler's worker is left.
  await Promise.all(
    user.page
      .workers()
      .slice(1)
      .map((worker) => worker.waitForEvent("close")),
  );
  assert.deepEqual((await user.write("throw 1")).lines, ["Error: Uncaught 1"]);
});

visit("an infinite sequence shows its first items", async (user) => {
  for (const kind of ["", "async"]) {
    const block = `monadic(${kind} () => { n: range(Infinity); pure: n * 2; })`;
    const { status, lines } = await user.write(`${IMPORTS}export const evens = ${block};`);
    assert.match(status, /^Finished/);
    assert.match(lines[0], /^evens = (Async)?Seq { 0, 2, 4, .* 198, … \(the first 100 items\) }$/);
  }
});

visit("a flood of output is cut short", async (user) => {
  for (const source of [
    "for (;;) console.log(1);",
    "for (;;) console.warn(1);",
    `for (;;) console.log("\\n".repeat(1e6));`,
  ]) {
    const { lines } = await user.write(source);
    assert.ok(lines.length <= 2001 && lines.join("").length < 300_000);
    assert.equal(lines.at(-1), "The rest of the output is left out.");
  }
  assert.deepEqual((await user.write("1 + 1")).lines, ["2"]);
});

visit("output is text", async (user) => {
  const html = "<img src=x><b>bold</b>";
  const { lines } = await user.write(
    `const html = "${html}"; console.log(html); export { html as "${html}" }; setTimeout(() => { throw Error(html); });`,
  );
  assert.equal(lines.filter((line) => line.includes(html)).length, 3);
  assert.equal(await user.page.locator("#result img").count(), 0);
});

visit("a program cannot use the network", async ({ page, write }) => {
  const { lines } = await write(`(await fetch("${new URL("/", page.url())}")).status`);
  assert.match(lines[0], /Failed to fetch/);
});

visit(
  "the address holds the source, which then waits for Run, even if edited",
  async (user) => {
    const source = `console.log("ran ✓ 😀");`;
    await user.write(source);
    await user.page.getByRole("button", { name: "Copy link" }).click();
    await user.page.getByRole("button", { name: "Copied" }).waitFor();
    const copied = await user.page.evaluate(() => navigator.clipboard.readText());
    assert.equal(copied, user.page.url());

    const waiting = { status: "Waiting for Run", lines: [] };
    await user.page.reload();
    assert.deepEqual(await user.settled(), waiting);
    assert.equal(await user.source.innerText(), source);
    assert.match(await user.alert(), /came from a link/);
    assert.deepEqual(await user.write(`${source} 1`), waiting);
    assert.equal(user.page.workers().length, 1);

    await user.page.getByRole("button", { name: "Run" }).click();
    assert.deepEqual((await user.settled()).lines, ["ran ✓ 😀", "1"]);
    assert.equal(await user.alert(), "");
    assert.deepEqual(await user.follow(hashOf("2")), waiting);

    // An example runs at once, and neither Undo nor Back then lets the link's code run.
    await user.page.getByLabel("Example").selectOption("pairs.mjs");
    await user.settled();
    await user.source.press("ControlOrMeta+z");
    assert.match((await user.settled()).lines[0], /^pairs/);
    await user.page.goBack();
    await user.page.getByText("came from a link").waitFor();
    assert.deepEqual(await user.settled(), waiting);
  },
  { permissions: ["clipboard-read", "clipboard-write"] },
);

visit("a broken link says so, and gives an example", async (user) => {
  const cut = hashOf("console.log('a program of some length')").slice(0, -6);
  const huge = hashOf(" ".repeat(2e6));
  for (const hash of [cut, huge, "#code=%%%", "#code=", "#example=none", "#other"]) {
    assert.match((await user.follow(hash)).lines[0], /^pairs/);
    assert.match(await user.alert(), /could not be read/);
  }
});

visit(
  "the keyboard reaches everything, and runs",
  async ({ page, source, settled }) => {
    for (const id of ["examples", "share", "run", "source", "expansion", "result"]) {
      await page.keyboard.press("Tab");
      assert.equal(await page.locator(`#${id}:focus-within`).count(), 1, id);
    }
    await source.press("ControlOrMeta+Enter");
    assert.deepEqual((await settled()).lines, ["42"]);
  },
  { address: hashOf("6 * 7") },
);

visit(
  "it fits a phone, and follows the dark scheme",
  async ({ page, write }) => {
    await write(`"${"long".repeat(100)}".trim()`);
    assert.equal(await page.locator("html").evaluate(({ scrollWidth }) => scrollWidth), 320);
    const background = () =>
      page.locator("body").evaluate((body) => globalThis.getComputedStyle(body).backgroundColor);
    const light = await background();
    await page.emulateMedia({ colorScheme: "dark" });
    assert.notEqual(await background(), light);
  },
  { viewport: { width: 320, height: 640 } },
);
