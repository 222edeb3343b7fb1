import type { Compiled, Output, Program, RunEvent } from "../messages.js";

export const TIME_LIMIT_SECONDS = 2;

const urlOf = (script: string) =>
  URL.createObjectURL(new Blob([script], { type: "text/javascript" }));

const compiler = new Worker(urlOf(COMPILER_SCRIPT));
const runnerUrl = urlOf(RUNNER_SCRIPT);

const compilerFailure = new Promise<Compiled>((resolve) => {
  compiler.onerror = ({ message }) =>
    resolve({ problems: [{ severity: "error", text: `The compiler did not load: ${message}` }] });
});

export function compile(source: string): Promise<Compiled> {
  const { port1, port2 } = new MessageChannel();
  compiler.postMessage(source, [port2]);
  return new Promise<Compiled>((resolve) => {
    port1.onmessage = ({ data }: MessageEvent<Compiled>) => resolve(data);
    void compilerFailure.then(resolve);
  }).finally(() => port1.close());
}

interface RunListener {
  onOutput(output: Output): void;
  onFinish(milliseconds: number): void;
  onTimeout(): void;
}

/** Runs a program in a worker of its own, until the time limit or until `signal` aborts. */
export function run(program: Program, signal: AbortSignal, listener: RunListener): void {
  const worker = new Worker(runnerUrl);
  const { port1, port2 } = new MessageChannel();
  let timer: number | undefined;
  let hasFinished = false;

  function stop(): void {
    clearTimeout(timer);
    port1.onmessage = null;
    port1.close();
    worker.terminate();
  }

  function expire(): void {
    stop();
    if (!hasFinished) listener.onTimeout();
  }

  port1.onmessage = ({ data: event }: MessageEvent<RunEvent>) => {
    if (event.kind === "started") timer = window.setTimeout(expire, TIME_LIMIT_SECONDS * 1000);
    else if (event.kind === "finished") {
      // The worker stays until the limit, since a browser API may yet call back.
      hasFinished = true;
      listener.onFinish(event.milliseconds);
    } else listener.onOutput(event);
  };
  signal.addEventListener("abort", stop);
  worker.postMessage(program, [port2]);
}
