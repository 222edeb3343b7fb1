// usage: npm run fuzz -- [programs] [seed] [--monads regexp] [--thorough] [--packages rounds] [--stops trees]
// Carries on past a disagreement. Prints each, shrunk, as JSON to keep in __fixtures__/differential.
import { parseArgs } from "node:util";
import { reportStops } from "../stops/report.mjs";
import { comparePackage } from "./packages/compare.mjs";
import { SUBJECTS } from "./packages/subjects.mjs";
import { search, shrink } from "./search.mjs";

const MAX_FAILURES = 5;

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    monads: { type: "string", default: "" },
    thorough: { type: "boolean", default: false },
    packages: { type: "string", default: "1" },
    stops: { type: "string", default: "25000" },
  },
});
const [count = 50_000, seed = Date.now() | 0] = positionals.map(Number);
console.warn = () => {};

const counts = { agreed: 0, refused: 0, "too long": 0, disagreed: 0 };
const only = ({ monad }) => new RegExp(values.monads).test(monad);
for await (const trial of search({ seed, count, thorough: values.thorough, only })) {
  counts[trial.outcome]++;
  if (!trial.error) continue;
  process.exitCode = 1;
  const { sources, error } = await shrink(trial);
  const { message, actual, expected } = error;
  console.log(`${sources.fused ?? sources.typed}\n${message}`);
  console.dir({ actual, expected }, { depth: 6, breakLength: 120, compact: 5 });
  console.log(JSON.stringify(sources));
  if (counts.disagreed === MAX_FAILURES) break;
}
console.log({ seed, ...counts });

for (let round = 0; round < Number(values.packages); round++) {
  for (const name of Object.keys(SUBJECTS)) {
    const { counts, failure } = await comparePackage(name, { seed: seed + round, share: 1 });
    console.log(name, { seed: seed + round, ...counts });
    if (!failure) continue;
    process.exitCode = 1;
    console.log(`${failure.blocks.slice(0, MAX_FAILURES).join("\n")}\n${failure.problem}`);
  }
}

if (values.stops !== "0") await reportStops({ runs: Number(values.stops), seed });
