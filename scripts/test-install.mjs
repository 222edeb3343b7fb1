// usage: npm run test:install
// Installs the packed package beside each TypeScript, and in the layout that docs/typescript.md gives.
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { startServer } from "../__tests__/typescript/server.mjs";

const root = fileURLToPath(new URL("..", import.meta.url));
const manual = readFileSync(join(root, "docs/typescript.md"), "utf8");
const BOTH = /^npm install --save-dev (typescript@npm:.*)/m.exec(manual)[1].split(" ");

/** What is installed, and the version that `tsc` must then have. */
const LAYOUTS = [
  [["typescript@5.9"], "5.9"],
  [["typescript@6"], "6."],
  [["typescript@7"], "7."],
  [[...BOTH, "eslint", "typescript-eslint"], "7."],
];

const MAIN = `import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";

export const size = (name?: string) =>
  mdo(Result, () => {
    if (name === undefined) _: Result.err("missing");
    n: Result.ok(name.length);
    pure: n ?? 0;
  });
`;
const FILES = {
  "package.json": JSON.stringify({ private: true, type: "module" }),
  "tsconfig.json": JSON.stringify({
    compilerOptions: {
      strict: true,
      module: "nodenext",
      declaration: true,
      outDir: "out",
      plugins: [{ name: "monadic.macro/typescript" }],
    },
    files: ["main.ts"],
  }),
  "eslint.config.js": `import monadic from "monadic.macro/eslint";
    import typescript from "typescript-eslint";
    export default [
      ...typescript.configs.strictTypeChecked,
      { languageOptions: { parserOptions: { projectService: true } } },
      monadic.configs.recommended,
    ];`,
  "main.ts": MAIN,
};

/** Gives all that it printed, and throws unless it ends with `status`. */
function run(cwd, [command, ...args], status = 0) {
  const result = spawnSync(command, args, { cwd, encoding: "utf8" });
  const output = result.stdout + result.stderr;
  assert.equal(result.status, status, `${command} ${args.join(" ")}\n${output}`);
  return output;
}

async function checkEditorAndLint(folder) {
  // Only the true type of `n` shows that its `??` is needless.
  const reports = run(folder, ["npx", "eslint", "main.ts"], 1);
  assert.match(reports, /8:11 .*no-unnecessary-condition\s+✖ 1 problem/);

  const pathOf = (...names) => join(folder, ...names);
  const library = /"typescript\.tsdk": "(.*?)"/.exec(manual)[1];
  const server = startServer({ pathOf }, pathOf(library, "tsserver.js"));
  try {
    const editor = await server.open("main.ts", MAIN);
    assert.equal((await editor.at("quickinfo", "pure: |n")).displayString, "const n: number");
  } finally {
    server.stop();
  }
}

const scratch = mkdtempSync(join(tmpdir(), "monadic-install-"));
try {
  const packed = run(root, ["npm", "pack", "--silent", "--pack-destination", scratch]);
  const tarball = join(scratch, packed.trim().split("\n").at(-1));
  for (const [index, [packages, version]] of LAYOUTS.entries()) {
    const folder = join(scratch, String(index));
    mkdirSync(folder);
    for (const [name, text] of Object.entries(FILES)) writeFileSync(join(folder, name), text);
    // One after the other, as a user would.
    for (const added of [packages, [tarball]]) {
      const install = ["npm", "install", "--save-dev", "--prefer-offline", "--no-audit", ...added];
      assert.doesNotMatch(run(folder, install), /ERESOLVE/);
    }
    run(folder, ["npm", "ls", "--all"]);
    for (const command of ["tsc", "monadic-tsc"]) {
      assert(run(folder, ["npx", command, "--version"]).startsWith(`Version ${version}`), command);
    }
    assert.equal(run(folder, ["npx", "monadic-tsc"]), "");
    assert.match(readFileSync(join(folder, "out/main.d.ts"), "utf8"), /Result<number, "missing">/);
    if (packages.includes("eslint")) await checkEditorAndLint(folder);
    console.log(`ok    ${packages.join(" ")}`);
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}
