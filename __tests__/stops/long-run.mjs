// usage: npm run fuzz:stops -- [trees] [seed] [--form name] [--only regexp] [--folder checkout]
// `--folder` tests another checkout, which must be built, and `--only` narrows the faults that count.
import { resolve } from "node:path";
import { parseArgs } from "node:util";
import { checkStops, FORMS } from "./property.mjs";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { form: { type: "string" }, only: { type: "string" }, folder: { type: "string" } },
});
const [runs = 25_000, seed = Date.now() | 0] = positionals.map(Number);
const folder = values.folder && resolve(values.folder);
console.warn = () => {};

for (const form of values.form ? [values.form] : Object.keys(FORMS)) {
  const only = new RegExp(values.only ?? ".");
  const { endings, failure } = await checkStops({ form, runs, seed, folder, only });
  console.log(form, JSON.stringify({ seed, ...endings }));
  if (!failure) continue;
  process.exitCode = 1;
  console.log(JSON.stringify(failure));
}
