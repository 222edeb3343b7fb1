// Runs the macro's checks on a thread of their own, while TypeScript checks the types. This file is
// also that thread's script.
import { resolve } from "node:path";
import {
  MessageChannel,
  type MessagePort,
  receiveMessageOnPort,
  Worker,
  workerData,
} from "node:worker_threads";
import { type Problem, problemsIn } from "../../transform/problems.js";

export type Source = [fileName: string, text: string];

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
  private readonly worker: Worker;
  private readonly port: MessagePort;
  private readonly progress = new Int32Array(new SharedArrayBuffer(4));
  private readonly answers: Problem[][] = [];
  private readonly indexes: Map<string, number>;

  constructor(sources: Source[]) {
    const { port1, port2 } = new MessageChannel();
    const task: Task = { sources, port: port2, progress: this.progress };
    this.port = port1;
    this.indexes = new Map(sources.map(([fileName], index) => [fileName, index]));
    this.worker = new Worker(__filename, { workerData: task, transferList: [port2] });
    // The caller then does the work, and meets the same error.
    this.worker.on("error", () => {});
  }

  /** Waits for the thread. Gives nothing if it was not given this file, or has fallen silent. */
  answerFor(fileName: string): Problem[] | undefined {
    const { answers, indexes } = this;
    while (answers.length <= (indexes.get(fileName) ?? -1)) {
      const next = receiveMessageOnPort(this.port);
      if (next) answers.push(next.message);
      else if (Atomics.wait(this.progress, 0, answers.length, PATIENCE_MS) === "timed-out") {
        indexes.clear();
      }
    }
    return answers[indexes.get(fileName) ?? -1];
  }

  stop(): void {
    void this.worker.terminate();
  }
}

if (require.main === module) {
  const { sources, port, progress }: Task = workerData;
  for (const [fileName, text] of sources) {
    port.postMessage(problemsIn(text, resolve(fileName)));
    Atomics.add(progress, 0, 1);
    Atomics.notify(progress, 0);
  }
}
