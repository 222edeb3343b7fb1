// Runs random trees of tasks on a virtual clock, aborts each at a random moment, and checks the rules
// of stopping. A failure is shrunk to a small tree.
import { getEventListeners } from "node:events";
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { join } from "node:path";
import { transformSync } from "@babel/core";
import fc from "fast-check";
import { root } from "../support/compile.mjs";
import { withClock } from "./clock.mjs";
import { Model } from "./model.mjs";
import { builderOf } from "./tasks.mjs";
import { tree } from "./trees.mjs";

const source = readFileSync(new URL("blocks.cjs", import.meta.url), "utf8");
const asyncSource = source
  .replaceAll("function* ($)", "async function* ($)")
  .replace("yield* $(App.from(() => start()))", "await start()");

/** The forms that a tree's blocks may take. Where there are two, each node picks one. */
export const FORMS = {
  compiled: [{ source, isCompiled: true }],
  "async blocks": [{ source: asyncSource, isCompiled: true }],
  mixed: [source, asyncSource].map((text) => ({ source: text, isCompiled: true })),
  driver: [{ source, isCompiled: false }],
};

/** The runtime and the blocks, from the built checkout in `folder`. */
function load(folder, form) {
  const require = createRequire(join(folder, "package.json"));
  const { ResultT, Task } = require("monadic.macro/runtime");
  const App = ResultT(Task);
  const blockSets = FORMS[form].map(({ source, isCompiled }) => {
    const options = { cwd: folder, filename: "blocks.cjs", sourceType: "script" };
    const module = {};
    const code = isCompiled ? transformSync(source, options).code : source;
    new Function("require", "module", code)(require, module);
    return module.exports(App);
  });
  return { Task, App, blockSets };
}

async function runOnce({ Task, App, blockSets }, form, node, abortAt, clock) {
  const model = new Model(clock, { runsOn: form === "driver" });
  const controller = new AbortController();
  let top, ending;
  const task = builderOf(App, blockSets, model)(node, (outcome) => (top = outcome));
  const onRejection = () => model.check(false, "a rejection was not handled");
  process.on("unhandledRejection", onRejection);

  clock.after(abortAt, () => {
    if (ending) return;
    model.stop(model.root);
    controller.abort({ name: "aborted" });
    model.checkSignalsUnder(model.root);
  });
  Task.run(App.run(task), controller)
    .then(
      (result) => ({ name: result.ok ? "ok" : "err", error: result.error }),
      (error) => ({ name: error.name, error }),
    )
    .then(({ name, error }) => {
      ending = name;
      model.checkEnd();
      model.check(
        getEventListeners(controller.signal, "abort").length === 0,
        "a listener was left",
      );
      model.check(
        !(top?.turn < model.root.stoppedIn) || error === top,
        "a decided failure was replaced",
      );
      model.check(name !== "ok" || !controller.signal.aborted, "an aborted task succeeded");
    });
  await clock.runToEnd();
  process.off("unhandledRejection", onRejection);
  model.check(ending, "the run did not end");
  return { ending, faults: [...model.faults] };
}

/**
 * Gives how often each ending was seen, and the smallest failing case, if there is one. `only` narrows
 * the faults that count.
 */
export async function checkStops({ form, runs, seed, folder = root, only = /./, shrinks = true }) {
  const loaded = load(folder, form);
  const endings = {};
  const property = fc.asyncProperty(tree, fc.nat(40), async (node, abortAt) => {
    const { ending, faults } = await withClock((clock) =>
      runOnce(loaded, form, node, abortAt, clock),
    );
    endings[ending] = (endings[ending] ?? 0) + 1;
    const fault = faults.find((each) => only.test(each));
    if (fault) throw new Error(fault);
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns: runs,
    endOnFailure: !shrinks,
  });
  const [node, abortAt] = counterexample ?? [];
  return { endings, failure: failed ? { fault: errorInstance.message, abortAt, node } : undefined };
}
