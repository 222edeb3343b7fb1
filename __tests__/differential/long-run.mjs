// usage: npm run fuzz -- [programs] [seed]
// Prints a shrunk failure as JSON, ready to keep in __fixtures__/differential.
import { search } from "./search.mjs";

const [numRuns = 50_000, seed = Date.now() | 0] = process.argv.slice(2).map(Number);
console.warn = () => {};
const { counts, failure } = await search({ seed, numRuns });
console.log({ seed, ...counts });
if (failure) {
  const { message, actual, expected } = failure.error;
  console.log(`${failure.sources.typed}\n${message}`);
  console.dir({ actual, expected }, { depth: 6, breakLength: 120, compact: 5 });
  console.log(JSON.stringify(failure.sources));
  process.exitCode = 1;
}
