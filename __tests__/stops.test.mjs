import { describe, expect, onTestFinished, test, vi } from "vitest";
import { checkStops, FORMS } from "./stops/property.mjs";
import { require } from "./support/compile.mjs";
import { shortOrLong } from "./support/seeds.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

test.each(Object.keys(FORMS))("random tasks keep the rules of stopping: %s", async (form) => {
  const { endings, failure } = await checkStops({ form, runs: shortOrLong(400, 2500), seed: 1 });
  expect(JSON.stringify(failure)).toBeUndefined();
  expect(Object.keys(endings).sort()).toEqual(["TimeoutError", "aborted", "err", "failure", "ok"]);
});

describe("the search notices when", () => {
  const { Fiber } = require("./dist/runtime/tasks/fiber.js");
  const { Group } = require("./dist/runtime/tasks/group.js");
  const { Signals } = require("./dist/runtime/tasks/signals.js");
  const { checkpoint } = Fiber.prototype;
  const { start } = Group.prototype;

  function onlyWatchTheClock() {
    const { stop } = this;
    const due = checkpoint.call(this);
    return stop ? undefined : due;
  }
  function ignoreTheClock() {
    return this.inHandler ? undefined : this.raiseStop();
  }
  function alwaysDecide(stop, failure = stop) {
    this.decide({ rank: 0, failure }, stop);
  }
  function ignoreTheLimit() {
    return !this.outcome;
  }
  function stopOnlyThisBody() {
    return start.call(this);
  }

  test.each([
    ["a handler resumes a stopped task", Fiber, "checkpoint", onlyWatchTheClock, /ran after/],
    ["a timeout needs an idle moment", Fiber, "checkpoint", ignoreTheClock, /did not end/],
    ["a signal ends with its member", Signals, "inherit", () => {}, /was not aborted/],
    ["a stop replaces a decided failure", Group, "stop", alwaysDecide, /decided failure/],
    ["a stream is read with no room", Group, "hasRoom", ignoreTheLimit, /read ahead/],
    ["a wrap can retry after a stop", Group, "start", stopOnlyThisBody, /started after/],
  ])("%s", async (_, { prototype }, method, fault, only) => {
    const spy = vi.spyOn(prototype, method).mockImplementation(fault);
    onTestFinished(() => spy.mockRestore());
    const options = { form: "compiled", runs: 5000, seed: 1, only, shrinks: false };
    expect((await checkStops(options)).failure?.fault).toMatch(only);
  });
});
