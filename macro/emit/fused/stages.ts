// The chained methods, as `runtime/sequences/chained.ts` defines them.
import type { Stage } from "../../read/consumers.js";
import type { Put } from "../loops.js";
import type { Fusion } from "./fusion.js";

/** Takes the method's argument, and gives its code in terms of what follows it. */
export function fuseStage(fusion: Fusion, { name, argument }: Stage): (next: Put) => Put {
  const { cx, sources } = fusion;
  const { t, js, helper } = cx;

  if (name === "take" || name === "drop") {
    const count = js.call(helper("checkCount"), argument, t.stringLiteral(name));
    const left = fusion.input("left", js.at(argument, count));
    const fallsBelow = (limit: number) =>
      js.binary(t.updateExpression("--", t.identifier(left), true), "<", t.numericLiteral(limit));
    if (name === "drop") {
      return (next) => fusion.named((item) => [js.if(fallsBelow(0), next(item()))]);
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
        sources.each(call(item), name, (inner) => next(sources.settled(inner)));
    case "filter":
      return (next) => fusion.named((item) => [js.if(call(item()), next(item()))]);
    case "takeWhile":
      return (next) =>
        fusion.named((item) => [js.if(js.not(call(item())), [fusion.stop()]), ...next(item())]);
  }
}
