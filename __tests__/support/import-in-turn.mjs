// usage: node import-in-turn.mjs <report> <module>…
// Runs each module as if it were a program: the next starts only when Node would have exited.
// The report has a line of JSON for each, which lists what went wrong.
import { appendFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { inspect } from "node:util";

const [report, ...modules] = process.argv.slice(2);
let faults, hasFinished;

function startNext() {
  if (modules.length === 0) return;
  [faults, hasFinished] = [[], false];
  import(pathToFileURL(modules.shift()))
    .catch((error) => faults.push(inspect(error)))
    .then(() => (hasFinished = true));
  process.once("beforeExit", () => {
    if (!hasFinished) faults.push("It awaits something that never settles.");
    if (process.exitCode) faults.push(`It set the exit code to ${process.exitCode}.`);
    process.exitCode = 0;
    appendFileSync(report, `${JSON.stringify(faults)}\n`);
    setImmediate(startNext);
  });
}

console.warn = (message) => faults.push(`It warned: ${message}`);
// An unhandled rejection arrives here too.
process.on("uncaughtException", (error) => faults.push(inspect(error)));
startNext();
