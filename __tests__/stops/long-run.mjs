// usage: node __tests__/stops/long-run.mjs [trees] [seed] [--form name] [--only regexp] [--folder checkout]
// `--folder` tests another checkout, which must be built, and `--only` narrows the faults that count.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { reportStops } from "./report.mjs";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { form: { type: "string" }, only: { type: "string" }, folder: { type: "string" } },
});
const [runs = 25_000, seed = Date.now() | 0] = positionals.map(Number);
const folder = values.folder && resolve(values.folder);
console.warn = () => {};

const only = new RegExp(values.only ?? ".");
await reportStops({ forms: values.form && [values.form], runs, seed, folder, only });
