// An async block over Task, under Node's inspector.
import { spawnSync } from "node:child_process";
import {
  allGeneratedPositionsFor,
  LEAST_UPPER_BOUND,
  originalPositionFor,
  TraceMap,
} from "@jridgewell/trace-mapping";
import { expect, test } from "vitest";
import { transform } from "../support/compile.mjs";
import { project } from "../toolchains/project.mjs";

const SOURCE = `import { mdo } from "monadic.macro";
import { Result, ResultT, Task } from "monadic.macro/runtime";
const App = ResultT(Task);
export const start = () => Task.run(App.run(checkout()), new AbortController());
const checkout = () => mdo(App, async () => {
  user: Promise.resolve(Result.ok("Ada"));
  cart: App.timeout(App.pure(42), 60_000);
  paid: App.map(App.sleep(1), Boolean);
  const receipt = await Promise.resolve(user + cart);
  sent: Promise.resolve(Result.ok(receipt));
  pure: paid + sent;
});`;

/** Stops at a position, reads the earlier binds, and steps over until it leaves the block's file. */
const DEBUGGER = `import { Session } from "node:inspector";
import { start } from "./block.mjs";
const session = new Session();
const seen = { positions: [] };
let file;
session.connect();
session.on("Debugger.paused", ({ params: { callFrames: [{ callFrameId, location }] } }) => {
  if (!file) {
    const read = { callFrameId, expression: "[user, cart]", returnByValue: true };
    session.post("Debugger.evaluateOnCallFrame", read, (_, { result }) => (seen.values = result.value));
  }
  const isInBlock = (file ??= location.scriptId) === location.scriptId;
  if (isInBlock) seen.positions.push({ line: location.lineNumber + 1, column: location.columnNumber });
  session.post(isInBlock ? "Debugger.stepOver" : "Debugger.disable");
});
session.post("Debugger.enable");
session.post("Debugger.setBlackboxPatterns", { patterns: ["/dist/runtime/", "^node:"] });
session.post("Debugger.setBreakpointByUrl", { urlRegex: "/block\\\\.mjs$", ...JSON.parse(process.argv[2]) });
await start();
console.log(JSON.stringify(seen));`;

test("a breakpoint sees the earlier binds, and step-over goes line by line", () => {
  const { code, map } = transform(SOURCE, { sourceMaps: true });
  const traced = new TraceMap(map);
  // Where a debugger puts a breakpoint on the line of the third bind.
  const bind = { source: map.sources[0], line: 8, column: 0, bias: LEAST_UPPER_BOUND };
  const { line } = allGeneratedPositionsFor(traced, bind)[0];
  const cwd = project({ "block.mjs": code, "debugger.mjs": DEBUGGER });
  const args = ["debugger.mjs", JSON.stringify({ lineNumber: line - 1 })];
  const { stdout, stderr } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect(stderr).toBe("");

  const { values, positions } = JSON.parse(stdout);
  expect(values).toEqual(["Ada", 42]);
  // A debugger that reads source maps steps on until the original line changes.
  const lines = positions.map((position) => originalPositionFor(traced, position).line);
  expect(lines.filter((each, index) => each !== lines[index - 1])).toEqual([8, 9, 10, 11]);
});
