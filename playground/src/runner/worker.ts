// Runs one program. The page starts a fresh worker for each, and stops it.
import * as driver from "../../../runtime/driver/index.js";
import * as runtime from "../../../runtime/index.js";
import * as internal from "../../../runtime/internal.js";
import { LAST_VALUE, type Program, type RunEvent } from "../messages.js";
import { captureConsole } from "./console.js";
import { Printer } from "./printer.js";
import { evaluate, locator } from "./script.js";
import { watchTimers } from "./timers.js";

const MODULES = new Map<string, object>([
  ["monadic.macro", driver],
  ["monadic.macro/runtime", runtime],
  ["monadic.macro/internal", internal],
  // Every block here is compiled, which is all that this import asks.
  ["monadic.macro/strict", {}],
]);

function require(name: string): object {
  const found = MODULES.get(name);
  if (!found) {
    throw new Error(`The playground has monadic.macro and monadic.macro/runtime, but not ${name}.`);
  }
  // An ES module would refuse a misspelt name too.
  return new Proxy<Record<PropertyKey, unknown>>(
    { ...found, __esModule: true },
    {
      get(exports, key) {
        if (key in exports || typeof key === "symbol") return exports[key];
        throw new SyntaxError(`${name} has no export ${key}.`);
      },
    },
  );
}

async function run({ code, map }: Program, send: (event: RunEvent) => void): Promise<void> {
  const printer = new Printer(send, locator(map));
  const timersEnded = watchTimers();
  captureConsole(printer);
  addEventListener("unhandledrejection", (event) => {
    event.preventDefault();
    printer.thrown(event.reason);
  });
  addEventListener("error", (event) => {
    event.preventDefault();
    printer.thrown(event.error);
  });

  send({ kind: "started" });
  const start = performance.now();
  try {
    const exports: Record<string, unknown> = {};
    const module: { exports: unknown } = { exports };
    await evaluate(code)(require, module, exports);
    const { [LAST_VALUE]: last, ...exported } = exports;
    if (module.exports !== exports && module.exports !== last) exported.default = module.exports;
    await Promise.all([
      ...Object.entries(exported).map(([name, value]) => printer.value(value, name)),
      printer.value(last),
    ]);
  } catch (error) {
    printer.thrown(error);
  }
  await timersEnded();
  send({ kind: "finished", milliseconds: performance.now() - start });
}

onmessage = ({ data, ports: [port] }: MessageEvent<Program>) => {
  // The program reaches the page only through the printer, which has limits.
  Object.assign(globalThis, { onmessage: null, postMessage: undefined });
  void run(data, (event) => port?.postMessage(event));
};
