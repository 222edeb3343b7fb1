// The code for a collector: the method or constructor that turns a fused block's items into one
// value.
//
//                       before the loops       for each item
//   .toArray()          const _items = [];     _items.push(item);
//   .reduce(f, seed)    _total = seed          _total = f(_total, item);
//   .find(f)            let _answer;           if (f(item)) { _answer = item; break _done; }
import type { Expression } from "@babel/types";
import type { Collector } from "../../read/consumers.js";
import type { Put } from "../loops.js";
import type { Fusion } from "./fusion.js";

interface Collecting {
  put: Put;
  /** The value of the whole expression, once the loops have ended. `forEach` has none. */
  result?: Expression | string;
}

export function fuseCollector(fusion: Fusion, { name, args }: Collector): Collecting {
  const { t, js, helper } = fusion.cx;
  const [f, seed] = args;

  if (name === "first") {
    const result = fusion.variable("first");
    return { result, put: (item) => [js.run(js.assign(result, item)), fusion.stop()] };
  }
  if (!f) {
    const empty =
      name === "toArray" ? t.arrayExpression([]) : t.newExpression(t.identifier(name), []);
    const result = fusion.variable("items", empty, "const");
    const add = (item: Expression) =>
      name === "Map"
        ? js.call(helper("setEntry"), result, item)
        : js.method(result, name === "Set" ? "add" : "push", item);
    return { result, put: (item) => [js.run(add(item))] };
  }

  if (name === "reduce" && !seed) return reduceFromFirst(fusion, f);
  const call = fusion.callback(name, f);
  if (name === "forEach") return { put: (item) => [js.run(call(item))] };
  if (seed) {
    const total = fusion.input("total", seed);
    return { result: total, put: (item) => [js.run(js.assign(total, call(total, item)))] };
  }

  const isFind = name === "find";
  const result = fusion.variable("answer", isFind ? undefined : t.booleanLiteral(name === "every"));
  return {
    result,
    put: fusion.withSavedItem((item) => {
      const answer = js.run(js.assign(result, isFind ? item() : t.booleanLiteral(name === "some")));
      return [
        js.if(name === "every" ? js.not(call(item())) : call(item()), [answer, fusion.stop()]),
      ];
    }),
  };
}

/**
 * `reduce(f)` with no initial value: the first item becomes the total, and no items is an error.
 */
function reduceFromFirst(fusion: Fusion, f: Expression): Collecting {
  const { t, js, helper } = fusion.cx;
  const index = fusion.counter();
  const call = fusion.callback("reduce", f, index);
  const total = fusion.variable("total");
  const ifStarted = (started: Expression, otherwise: Expression) =>
    t.conditionalExpression(t.identifier(index), started, otherwise);
  return {
    result: ifStarted(t.identifier(total), js.call(helper("nothingToReduce"))),
    put: fusion.withSavedItem((item) => {
      const first = t.sequenceExpression([js.increment(index), item()]);
      return [js.run(js.assign(total, ifStarted(call(total, item()), first)))];
    }),
  };
}
