// usage: npm run bench -- [--write] [--rounds n] [workload…]
// --write puts the figures for this Node version, and the chart, in docs/.
import assert from "node:assert";
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { cpus } from "node:os";
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { chartOf } from "./chart.mjs";
import { WORKLOADS } from "./plan.mjs";
import { checkTargets, sizeTable, targetTable, timeTable } from "./report.mjs";
import { bundleSizes } from "./sizes.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" }, rounds: { type: "string", default: "8" } },
  allowPositionals: true,
});

const unknown = positionals.find((workload) => !(workload in WORKLOADS));
if (unknown)
  throw new Error(`No workload is called ${unknown}. Try ${Object.keys(WORKLOADS).join(", ")}.`);
if (values.write && positionals.length > 0) throw new Error("--write needs every workload.");

function measure(...args) {
  const hook = args[1] === "driver" ? [] : ["--import", "monadic.macro/register"];
  const script = [...hook, "bench/measure.mjs", ...args];
  const env = { ...process.env, NODE_ENV: "production" };
  return JSON.parse(execFileSync(process.execPath, script, { encoding: "utf8", env }));
}

function timesOf(workload) {
  const samples = new Map(measure(workload).map((name) => [name, []]));
  const compared = WORKLOADS[workload].targets.flatMap(({ subject, other }) => [subject, other]);
  let expected;
  // Rounds take turns, so that a busy spell on the machine does not fall on one contender.
  for (let round = 0; round < Number(values.rounds); round++) {
    for (const [name, list] of samples) {
      if (round > 0 && !compared.includes(name)) continue;
      const { milliseconds, result } = measure(workload, name);
      assert.deepStrictEqual(result, (expected ??= result), `${name} gives another result`);
      list.push(milliseconds);
    }
  }
  return Object.fromEntries([...samples].map(([name, list]) => [name, Math.min(...list)]));
}

const times = {};
const sections = [];
for (const workload of positionals.length > 0 ? positionals : Object.keys(WORKLOADS)) {
  times[workload] = timesOf(workload);
  sections.push(`**${workload}**: ${WORKLOADS[workload].title}\n\n${timeTable(times[workload])}`);
  console.log(await format(sections.at(-1), { parser: "markdown" }));
}

const machine = `Node ${process.versions.node}, ${cpus().length} cores of ${cpus()[0].model.trim()}.`;
const targets = `${machine}\n\n${targetTable(checkTargets(times))}`;
const sizes = sizeTable(bundleSizes());
console.log(await format(`${targets}\n\n${sizes}`, { parser: "markdown" }));

if (values.write) {
  const node = `node ${parseInt(process.versions.node)}`;
  const parts = { [`targets, ${node}`]: targets, [`times, ${node}`]: sections.join("\n\n"), sizes };
  const page = readFileSync("docs/performance.md", "utf8").replace(
    /(<!-- (.+) -->\n)[^]*?(<!-- end -->)/g,
    (old, start, name, end) => (parts[name] ? `${start}\n${parts[name]}\n\n${end}` : old),
  );
  writeFileSync("docs/performance.md", await format(page, { parser: "markdown" }));
  if (page.includes(`<!-- times, ${node} -->`))
    writeFileSync("docs/performance.svg", chartOf(times));
}
