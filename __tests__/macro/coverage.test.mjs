// Vitest measures the printed output, where locations no longer tell whose a branch is.
import { execFileSync } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { afterAll, expect, test } from "vitest";
import { require, root } from "../support/compile.mjs";

const HEADER = `import { monadic, mdo } from "monadic.macro";
import { Nullable, range, Result, State } from "monadic.macro/runtime";\n`;

/** Each file's code, and how many of its branches are covered out of how many. */
const FILES = {
  straight: [
    `export default [
      mdo(Result, () => { x: Result.ok(1); y: Result.ok(2); pure: x + y; }),
      mdo(Nullable, () => { x: 1; guard: x > 0; pure: x; }),
      [...monadic(() => { x: new Set([1]); y: range(2); z: "a"; guard: y < 5; pure: x + y; })],
      monadic(() => { x: new Set([1]); pure: x; }).reduce(Math.max),
      [...monadic(() => { x: [1]; pure: x; }).map((x) => x).filter((x) => x).take(2)],
      monadic(() => { x: new Set([1]); pure: x; }).some((x) => x),
      await monadic(async () => { x: [1]; y: new Set([x]); pure: y; }).map((x) => x).first(),
      await monadic(async () => { x: [Promise.resolve(1)]; pure: x; }).toArray(),
      State.run(mdo(State, function* ($) {
        for (const k of [1]) yield* $(State.put(k));
        while ((yield* $(State.get())) < 2) yield* $(State.put(2));
        try { return [].concat?.(yield* $(State.get())); } finally { yield* $(State.put(3)); }
      }), 0),
    ];`,
    [0, 0],
  ],
  statement: [
    `export default mdo(Result, () => {
      x: Result.ok(1);
      if (x > 1) _: Result.err("big");
      pure: x;
    });`,
    [1, 2],
  ],
  guard: [
    `export default [...monadic(() => {
      x: [1];
      guard: x > 0 || x < -5;
      pure: x;
    })];`,
    [1, 2],
  ],
  result: [
    `export default mdo(Nullable, () => {
      x: 1;
      pure: x ? "some" : "zero";
    });`,
    [1, 2],
  ],
  operands: [
    `export default State.run(mdo(State, function* ($) {
      const a = (yield* $(State.get())) ? yield* $(State.pure(1)) : 2;
      const b = a && (yield* $(State.pure(3)));
      return b || (yield* $(State.pure(4)));
    }), 1);`,
    [4, 6],
  ],
};

// Inside the project, so that the package resolves by its own name.
const folder = mkdtempSync(join(root, "__tests__/.coverage-"));
afterAll(() => rmSync(folder, { recursive: true }));

test.each(["v8", "istanbul"])("%s counts the user's branches and no others", (provider) => {
  const names = Object.keys(FILES);
  for (const name of names) writeFileSync(join(folder, `${name}.ts`), HEADER + FILES[name][0]);
  writeFileSync(
    join(folder, "all.spec.mjs"),
    `import { test } from "vitest";
    test("runs", async () => { ${names.map((name) => `await import("./${name}.ts");`).join("")} });`,
  );
  writeFileSync(
    join(folder, "vitest.config.mjs"),
    `import { transformAsync } from "@babel/core";
    const options = { cwd: ${JSON.stringify(root)}, sourceMaps: true, parserOpts: { plugins: ["typescript"] } };
    const transform = (code, filename) => filename.endsWith(".ts") ? transformAsync(code, { ...options, filename }) : undefined;
    export default {
      plugins: [{ name: "macros", enforce: "pre", transform }],
      test: { server: { deps: { external: [/dist/] } }, coverage: { include: ["*.ts"], reporter: ["json-summary"] } },
    };`,
  );
  const vitest = join(dirname(require.resolve("vitest/package.json")), "vitest.mjs");
  const flags = ["run", "--coverage.enabled", `--coverage.provider=${provider}`];
  execFileSync(process.execPath, [vitest, ...flags], { cwd: folder });

  const summary = JSON.parse(readFileSync(join(folder, "coverage/coverage-summary.json"), "utf8"));
  const of = (name) => summary[join(folder, `${name}.ts`)];
  const counts = (name) => [of(name).branches.covered, of(name).branches.total];
  expect(names.map((name) => [name, counts(name)])).toEqual(
    names.map((name) => [name, FILES[name][1]]),
  );
  const { statements, functions, lines } = of("straight");
  expect([statements.pct, functions.pct, lines.pct]).toEqual([100, 100, 100]);
});
