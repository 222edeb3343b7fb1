// Makes a function of the program, and finds its frames in a stack trace.
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import type { Position, Program } from "../messages.js";

const NAME = "playground-program";
const FRAME = new RegExp(`${NAME}:(\\d+):(\\d+)`, "g");

// The program's frame may lie under many of the runtime's.
Error.stackTraceLimit = 100;

export function evaluate(code: string): (...parameters: object[]) => Promise<void> {
  // An indirect `eval` sees none of this worker's variables.
  return (0, eval)(`(async (require, module, exports) => {\n${code}\n})\n//# sourceURL=${NAME}`);
}

/** Where in the source an error was made. */
export function locator(map: Program["map"]): (error: unknown) => Position | undefined {
  const trace = new TraceMap(map);
  return (error) => {
    const stack = error instanceof Error ? String(error.stack) : "";
    for (const frame of stack.matchAll(FRAME)) {
      // The function's head takes a line, and a stack counts columns from 1.
      const generated = { line: Number(frame[1]) - 1, column: Number(frame[2]) - 1 };
      if (generated.line < 1) continue;
      const { line, column } = originalPositionFor(trace, generated);
      if (line !== null) return { line, column };
    }
    return undefined;
  };
}
