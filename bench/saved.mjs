// results.json holds the times behind docs/performance.md, for each major version of Node. So one
// workload can be run again without the others.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { format } from "prettier";
import { machine } from "./report.mjs";

const file = new URL("results.json", import.meta.url);

export const readSaved = () => (existsSync(file) ? JSON.parse(readFileSync(file, "utf8")) : {});

export async function saveTimes(workload, time) {
  const saved = readSaved();
  const node = parseInt(process.versions.node);
  saved[node] = { machine, times: { ...saved[node]?.times, [workload]: time } };
  const shorten = (_, value) => (typeof value === "number" ? Number(value.toPrecision(4)) : value);
  writeFileSync(file, await format(JSON.stringify(saved, shorten, 2), { parser: "json" }));
}
