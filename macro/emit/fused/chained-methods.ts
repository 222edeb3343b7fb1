// The code for each method that is chained onto a fused block. It must behave as the method does in
// `runtime/sequences/shared/methods.ts`. Here `next(…)` stands for the code of the following method:
//
//   .map(f)       next(f(item));
//   .filter(f)    if (f(item)) next(item);
//   .take(n)      next(item); if (--_left < 1) break _done;
import type { Stage } from "../../read/consumers.js";
import type { Put } from "../loops.js";
import type { Fusion } from "./fusion.js";

/**
 * Registers the method's argument. Returns a function that puts the method's code before `next`.
 */
export function fuseChainedMethod(fusion: Fusion, { name, argument }: Stage): (next: Put) => Put {
  const { cx, sources } = fusion;
  const { t, js, helper } = cx;

  if (name === "take" || name === "drop") {
    const count = js.call(helper("checkCount"), argument, t.stringLiteral(name));
    const left = fusion.input("left", js.at(argument, count));
    const fallsBelow = (limit: number) =>
      js.binary(t.updateExpression("--", t.identifier(left), true), "<", t.numericLiteral(limit));
    if (name === "drop") {
      return (next) => fusion.withSavedItem((item) => [js.if(fallsBelow(0), next(item()))]);
    }
    fusion.preconditions.push(js.if(js.binary(left, "<", t.numericLiteral(1)), [fusion.stop()]));
    return (next) => (item) => [...next(item), js.if(fallsBelow(1), [fusion.stop()])];
  }

  const call = fusion.callback(name, argument);
  switch (name) {
    case "map":
      return (next) => (item) => next(call(item));
    case "flatMap":
      return (next) => (item) =>
        sources.each(call(item), name, (inner) => next(sources.awaitIfPromise(inner)));
    case "filter":
      return (next) => fusion.withSavedItem((item) => [js.if(call(item()), next(item()))]);
    case "takeWhile":
      return (next) =>
        fusion.withSavedItem((item) => [
          js.if(js.not(call(item())), [fusion.stop()]),
          ...next(item()),
        ]);
  }
}
