// Runs the macro's checks on a thread of their own, while TypeScript 7 checks the types.
import { once } from "node:events";
import { isMainThread, parentPort, Worker, workerData } from "node:worker_threads";
import { type Problem, problemsIn } from "../../../transform/problems.js";

type Source = [fileName: string, text: string];

/** For fewer files, a thread saves less than it costs to load Babel there, and again here to emit. */
const WORTH_A_THREAD = 10;

/** Gives each file's problems, by its name. */
export async function problemsInAll(sources: Source[]): Promise<Record<string, Problem[]>> {
  if (sources.length < WORTH_A_THREAD) return problemsOf(sources);
  const [problems] = await once(new Worker(__filename, { workerData: sources }), "message");
  return problems;
}

function problemsOf(sources: Source[]): Record<string, Problem[]> {
  return Object.fromEntries(sources.map(([name, text]) => [name, problemsIn(text, name)]));
}

if (!isMainThread && require.main === module) parentPort?.postMessage(problemsOf(workerData));
