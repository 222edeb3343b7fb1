// usage: npm run test:apps -- [--keep] [app…]
// Installs the packed package in a scratch copy of each app of examples/apps, and checks it.
import { cpSync, mkdtempSync, renameSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { APPS } from "./apps/checks.mjs";
import { run } from "./apps/processes.mjs";

const { values, positionals } = parseArgs({
  options: { keep: { type: "boolean" } },
  allowPositionals: true,
});
const root = fileURLToPath(new URL("..", import.meta.url));
// With a space, as many people's folders have.
const scratch = mkdtempSync(join(tmpdir(), "monadic apps "));
const counts = { passed: 0, failed: 0 };

async function attempt(title, check) {
  const start = Date.now();
  try {
    await check();
    console.log(`ok    ${title} (${Math.round((Date.now() - start) / 1000)} s)`);
    counts.passed++;
    return true;
  } catch (error) {
    console.log(`FAIL  ${title}\n${error.message}`);
    counts.failed++;
    return false;
  }
}

try {
  const tarball = run(root, "npm", "pack", "--pack-destination", scratch).trim().split("\n").at(-1);
  renameSync(join(scratch, tarball), join(scratch, "monadic.macro.tgz"));
  for (const name of positionals.length > 0 ? positionals : Object.keys(APPS)) {
    const app = join(scratch, name);
    cpSync(join(root, "examples/apps", name), app, { recursive: true });
    // The two Node apps build one program.
    if (name === "node-babel8")
      cpSync(join(root, "examples/apps/node-babel7/src"), join(app, "src"), { recursive: true });
    if (!(await attempt(`${name}: install`, () => run(app, "npm", "install", "--prefer-offline"))))
      continue;
    for (const [title, check] of Object.entries(APPS[name]))
      await attempt(`${name}: ${title}`, () => check(app));
  }
} finally {
  if (values.keep) console.log(`The apps are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}

console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 ? 1 : 0;
