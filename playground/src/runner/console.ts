import { isSequence, type Printer, textOf } from "./printer.js";

/** Sends the console's output to the page. */
export function captureConsole(printer: Printer): void {
  const joined = (values: unknown[]) =>
    values.map((value) => (typeof value === "string" ? value : textOf(value))).join(" ");

  function log(...values: unknown[]): void {
    if (printer.isFull) return;
    const others = values.filter((value) => !isSequence(value));
    if (others.length > 0 || values.length === 0) printer.line(joined(others));
    for (const sequence of values.filter(isSequence)) void printer.value(sequence);
  }

  function warn(...values: unknown[]): void {
    if (!printer.isFull) printer.warning(joined(values));
  }

  Object.assign(console, { log, info: log, debug: log, dir: log, table: log, error: log, warn });
}
