// usage: npm run bench -- [--write] [--rounds n] [workload…]
// The sizes are always measured, and the name `sizes` asks for them alone.
// --write saves the times under this Node version, and fills docs/performance.md from all that are saved.
import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { format } from "prettier";
import { writePage } from "./page.mjs";
import { WORKLOADS } from "./plan.mjs";
import { checkTargets, machine, sizeTable, targetTable, timeTable } from "./report.mjs";
import { timesOf } from "./rounds.mjs";
import { saveTimes } from "./saved.mjs";
import { bundleSizes } from "./sizes.mjs";

process.chdir(fileURLToPath(new URL("..", import.meta.url)));
const { values, positionals } = parseArgs({
  options: { write: { type: "boolean" }, rounds: { type: "string" } },
  allowPositionals: true,
});

const names = [...Object.keys(WORKLOADS), "sizes"];
const unknown = positionals.find((name) => !names.includes(name));
if (unknown) throw new Error(`No workload is called ${unknown}. Try ${names.join(", ")}.`);
const chosen = (positionals.length > 0 ? positionals : names).filter((name) => name !== "sizes");

const print = async (text) => console.log(await format(text, { parser: "markdown" }));

const times = {};
for (const workload of chosen) {
  const { title, rounds: planned = 6 } = WORKLOADS[workload];
  const rounds = Number(values.rounds ?? planned);
  times[workload] = timesOf(workload, rounds);
  await print(`**${workload}**: ${title}; best of ${rounds}\n\n${timeTable(times[workload])}`);
  if (values.write) await saveTimes(workload, times[workload]);
}
if (chosen.length > 0) await print(`${machine}.\n\n${targetTable(checkTargets(times))}`);

const sizes = bundleSizes();
await print(sizeTable(sizes));
if (values.write) await writePage(sizes);
