import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { transform } from "monadic.macro/transform";

const source = fileURLToPath(new URL(".", import.meta.url));
const compiled = compiledCopy();

/**
 * A copy of this folder with its blocks expanded, so that no timed process has to load Babel. It
 * stands beside this one, where the same imports resolve.
 */
function compiledCopy() {
  const copy = mkdtempSync(join(source, "../.bench-"));
  process.on("exit", () => rmSync(copy, { recursive: true }));
  cpSync(source, copy, { recursive: true });
  for (const name of readdirSync(copy, { recursive: true })) {
    if (!name.endsWith(".mjs")) continue;
    const expansion = transform(readFileSync(join(source, name), "utf8"), join(source, name));
    if (expansion) writeFileSync(join(copy, name), expansion.code);
  }
  return copy;
}

function measure(...args) {
  const script = join(args[1] === "driver" ? source : compiled, "measure.mjs");
  const env = { ...process.env, NODE_ENV: "production" };
  return JSON.parse(execFileSync(process.execPath, [script, ...args], { encoding: "utf8", env }));
}

/** Milliseconds by contender: the best of the same number of `rounds` for each. */
export function timesOf(workload, rounds) {
  const best = Object.fromEntries(measure(workload).map((name) => [name, Infinity]));
  let expected;
  // Contenders take turns, so that a busy spell on the machine does not fall on one of them.
  for (let round = 0; round < rounds; round++) {
    for (const name of Object.keys(best)) {
      const { milliseconds, result } = measure(workload, name);
      assert.deepStrictEqual(result, (expected ??= result), `${name} gives another result`);
      best[name] = Math.min(best[name], milliseconds);
    }
  }
  return best;
}
