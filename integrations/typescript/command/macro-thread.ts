// Runs the macro's checks on a thread of their own, while TypeScript checks the types. This file is
// also that thread's script.
import Module from "node:module";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";
import { type Problem, problemsIn } from "../../transform/problems.js";

export type Source = [path: string, text: string];

interface Task {
  sources: Source[];
  /** Gets the problems of each source, in order. */
  port: MessagePort;
  /** Its one number counts those that have been sent. */
  progress: Int32Array;
}

/** A thread that has died cannot say so to one that is waiting. */
const PATIENCE_MS = 10_000;

export class MacroThread {
  private readonly port: MessagePort;
  private readonly progress = new Int32Array(new SharedArrayBuffer(4));
  private readonly answers: Problem[][] = [];
  private readonly indexes: Map<string, number>;

  constructor(private readonly sources: Source[]) {
    const { port1, port2 } = new MessageChannel();
    const task: Task = { sources, port: port2, progress: this.progress };
    this.port = port1;
    this.indexes = new Map(sources.map(([path], index) => [path, index]));
    const worker = new Worker(__filename, { workerData: task, transferList: [port2] });
    // The caller then does the work, and meets the same error.
    worker.on("error", () => {});
    // TypeScript may stop early, as at a syntax error.
    worker.unref();
  }

  /** Waits for the thread. Gives nothing if it was not given this text, or has fallen silent. */
  answerFor(path: string, text: string): Problem[] | undefined {
    const { answers, indexes } = this;
    const index = indexes.get(path) ?? -1;
    if (this.sources[index]?.[1] !== text) return undefined;
    while (answers.length <= index && indexes.size > 0) {
      const next = receiveMessageOnPort(this.port);
      if (next) answers.push(next.message);
      else if (Atomics.wait(this.progress, 0, answers.length, PATIENCE_MS) === "timed-out") {
        indexes.clear();
      }
    }
    return answers[index];
  }
}

if (require.main === module) {
  // Each thread has to ask for this. Node's declarations leave the method out.
  (Module as { enableCompileCache?(): void }).enableCompileCache?.();
  const { sources, port, progress }: Task = workerData;
  for (const [path, text] of sources) {
    port.postMessage(problemsIn(text, path));
    Atomics.add(progress, 0, 1);
    Atomics.notify(progress, 0);
  }
}
