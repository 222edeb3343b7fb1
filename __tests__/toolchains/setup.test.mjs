import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { basename, join, posix } from "node:path";
import { describe, expect, test } from "vitest";
import { require, root } from "../support/compile.mjs";

const read = (path) => readFileSync(join(root, path), "utf8");
const page = read("docs/setup.md");

/** For each row of the opening table, where `npm run test:apps` has its line. */
const USES = {
  "Vite, Vitest": "examples/apps/vite/vite.config.js",
  Next: "examples/apps/next/next.config.mjs",
  "Node, tsx": "scripts/apps/tools.mjs",
  "Vue, Svelte": "examples/apps/vue/vite.config.js",
  SvelteKit: "examples/apps/sveltekit/vite.config.js",
  Astro: "examples/apps/astro/astro.config.mjs",
  Nuxt: "examples/apps/nuxt/nuxt.config.js",
  "Nuxt's server routes": "examples/apps/nuxt/nuxt.config.js",
  esbuild: "examples/apps/tools/esbuild.mjs",
  Rollup: "examples/apps/tools/rollup.config.mjs",
  Rolldown: "examples/apps/tools/rolldown.config.mjs",
  webpack: "examples/apps/tools/webpack.config.cjs",
  Rspack: "examples/apps/tools/rspack.config.mjs",
  "Bun's bundler": "examples/apps/tools/bun.mjs",
  Bun: "scripts/apps/tools.mjs",
  "Babel, babel-jest": "examples/apps/jest/babel.config.json",
  "ts-jest": "examples/apps/jest/jest.config.js",
};

test("each line of the table is one that an app uses", () => {
  const table = page.slice(0, page.indexOf("\n## "));
  const rows = [...table.matchAll(/^\| \[?([^\]|]+?)(?:\]\S+)? +\| `(.+?)` +\|/gm)];
  expect(rows.map(([, tool]) => tool)).toEqual(Object.keys(USES));
  const words = (text) => text.match(/[\w/.-]+/g).join(" ");
  for (const [, tool, line] of rows) {
    // `config` stands for the user's own.
    expect(words(read(USES[tool])), tool).toContain(words(line.replace("(config)", "")));
  }
});

test("each recipe is the text that an app's file starts with", () => {
  const files = [
    "tools/src/main.js",
    "next/next.config.mjs",
    "angular/blocks/tsconfig.json",
    "node-babel7/babel.config.json",
    "jest/jest.config.js",
    "jest/monadic-jest.js",
    "jest/jest.swc.config.js",
    "jest/jest.next.config.js",
    "cra/src/pairs.js",
  ];
  const recipes = [...page.matchAll(/^```js(?:on)?\n([^]*?)^```/gm)].map(([, text]) => text);
  const starts = files.map((file, i) => read(`examples/apps/${file}`).slice(0, recipes[i].length));
  expect(starts).toEqual(recipes);
});

/** Packs a copy, since npm 10 would run `prepare` and so rebuild under the other tests. */
function packedFiles() {
  const copy = mkdtempSync(join(tmpdir(), "monadic-pack-"));
  try {
    const filter = (path) => !/^(node_modules|dist|\.git)$/.test(basename(path));
    cpSync(root, copy, { recursive: true, filter });
    const manifest = { ...require("./package.json"), scripts: {} };
    writeFileSync(join(copy, "package.json"), JSON.stringify(manifest));
    const listing = execFileSync("npm", ["pack", "--dry-run", "--json"], { cwd: copy });
    return JSON.parse(listing)[0].files.map(({ path }) => path);
  } finally {
    rmSync(copy, { recursive: true });
  }
}

describe("the tarball", () => {
  const files = packedFiles();
  const has = (target) => files.some((file) => file === target || file.startsWith(`${target}/`));

  test("has whatever its pages link to", () => {
    const broken = files
      .filter((file) => file.endsWith(".md"))
      .flatMap((file) =>
        [...read(file).matchAll(/\]\((?!https?:|#)([^)#]+)/g)]
          .filter(([, target]) => !has(posix.join(posix.dirname(file), target).replace(/\/$/, "")))
          .map(([, target]) => `${file}: ${target}`),
      );
    expect(broken).toEqual([]);
  });

  test("has real files for the tools that ignore `exports`", () => {
    for (const name of [
      "runtime",
      "internal",
      "strict",
      "neverthrow",
      "effect",
      "transform",
      "typescript",
    ]) {
      expect(files).toEqual(expect.arrayContaining([`${name}.js`, `${name}.d.ts`]));
      expect(read(`${name}.js`)).toContain(
        posix.relative(root, require.resolve(`monadic.macro/${name}`)),
      );
    }
  });

  test("leaves out the apps and the playground", () => {
    expect(["examples/apps", "playground", "__tests__"].filter(has)).toEqual([]);
  });
});
