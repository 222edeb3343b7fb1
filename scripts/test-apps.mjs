// usage: npm run test:apps -- [--keep] [app | app:part-of-a-title]…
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
const isChosen = (name, title) =>
  positionals.length === 0 ||
  positionals.some((filter) => {
    const [app, part = ""] = filter.split(":");
    return app === name && title.toLowerCase().includes(part.toLowerCase());
  });
const chosen = Object.entries(APPS)
  .map(([name, checks]) => [
    name,
    Object.entries(checks).filter(([title]) => isChosen(name, title)),
  ])
  .filter(([, checks]) => checks.length > 0);
if (chosen.length === 0) throw new Error(`No check matches. The apps are: ${Object.keys(APPS)}`);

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

/** These apps run another's program with other versions, so they hold only the files that differ. */
const BASED_ON = { "node-babel8": "node-babel7", "next-15": "next" };

function install(name, folder) {
  if (name === "playground") return run(folder, "npm", "ci", "--prefer-offline");
  for (const source of [BASED_ON[name], name].filter(Boolean)) {
    cpSync(join(root, "examples/apps", source), folder, { recursive: true });
  }
  return run(folder, "npm", "install", "--prefer-offline", "--no-audit");
}

try {
  const tarball = run(root, "npm", "pack", "--pack-destination", scratch).trim().split("\n").at(-1);
  renameSync(join(scratch, tarball), join(scratch, "monadic.macro.tgz"));
  for (const [name, checks] of chosen) {
    // The playground bundles the project's sources, so it is checked where it stands.
    const folder = join(name === "playground" ? root : scratch, name);
    if (!(await attempt(`${name}: install`, () => install(name, folder)))) continue;
    for (const [title, check] of checks) await attempt(`${name}: ${title}`, () => check(folder));
  }
} finally {
  if (values.keep) console.log(`The apps are in ${scratch}`);
  else rmSync(scratch, { recursive: true, force: true });
}

console.log(`${counts.passed} passed, ${counts.failed} failed`);
process.exitCode = counts.failed > 0 ? 1 : 0;
