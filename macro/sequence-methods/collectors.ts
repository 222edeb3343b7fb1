// What the compiler knows of each collector: a method or a constructor that turns a sequence's items
// into one value. Every pass reads these tables.
//
//                       before the loops       for each item
//   .toArray()          const _items = [];     _items.push(item);
//   .reduce(f, seed)    _total = seed          _total = f(_total, item);
//   .find(f)            let _answer;           if (f(item)) { _answer = item; break _done; }
import type { Expression } from "@babel/types";
import type { AsyncSeq, Seq } from "../../runtime/index.js";
import type { Fusion } from "../emit/fused/fusion.js";
import type { Put } from "../emit/sources.js";
import type { ChainedName } from "./chained.js";

/** Every other public method, so one that lacks a row here fails to compile. */
type CollectorName = Exclude<keyof Seq<unknown> | keyof AsyncSeq<unknown>, ChainedName | symbol>;

/** Registers the collector's arguments, and gives its code. */
export type FuseCollector = (fusion: Fusion, ...args: Expression[]) => Collecting;

interface Collecting {
  put: Put;
  /** The value of the whole expression, once the loops have ended. `forEach` has none. */
  result?: Expression | string;
}

interface CollectingMethod {
  /** The numbers of arguments with which it is fused. */
  arities: number[];
  fuse: FuseCollector;
}

export const COLLECTING_METHODS: Record<CollectorName, CollectingMethod> = {
  toArray: {
    arities: [0],
    fuse(fusion) {
      const { t, js } = fusion.cx;
      const result = fusion.variable("items", t.arrayExpression([]), "const");
      return { result, put: (item) => [js.run(js.method(result, "push", item))] };
    },
  },
  forEach: {
    arities: [1],
    fuse(fusion, f) {
      const call = fusion.callback("forEach", f);
      return { put: (item) => [fusion.cx.js.run(call(item))] };
    },
  },
  reduce: {
    arities: [1, 2],
    fuse(fusion, f, seed?: Expression) {
      if (!seed) return reduceFromFirst(fusion, f);
      const { js } = fusion.cx;
      const call = fusion.callback("reduce", f, { indexAt: 2 });
      const total = fusion.input("total", seed);
      return { result: total, put: (item) => [js.run(js.assign(total, call(total, item)))] };
    },
  },
  first: {
    arities: [0],
    fuse(fusion) {
      const { js } = fusion.cx;
      const result = fusion.variable("first");
      return { result, put: (item) => [js.run(js.assign(result, item)), fusion.stop()] };
    },
  },
  find: {
    arities: [1],
    fuse: (fusion, test) => answerAtFirst(fusion, fusion.callback("find", test), (item) => item),
  },
  some: {
    arities: [1],
    fuse(fusion, test) {
      const { booleanLiteral } = fusion.cx.t;
      const passes = fusion.callback("some", test);
      return answerAtFirst(fusion, passes, () => booleanLiteral(true), booleanLiteral(false));
    },
  },
  every: {
    arities: [1],
    fuse(fusion, test) {
      const { t, js } = fusion.cx;
      const passes = fusion.callback("every", test);
      const fails = (item: Expression) => js.not(passes(item));
      return answerAtFirst(fusion, fails, () => t.booleanLiteral(false), t.booleanLiteral(true));
    },
  },
};

export function isCollectingMethod(name: string): name is CollectorName {
  return Object.hasOwn(COLLECTING_METHODS, name);
}

/** The built-in collections that may be given a sequence, as in `new Set(block)`. */
export const COLLECTIONS: Record<string, FuseCollector> = {
  Set(fusion) {
    const { t, js } = fusion.cx;
    const result = fusion.variable("items", t.newExpression(t.identifier("Set"), []), "const");
    return { result, put: (item) => [js.run(js.method(result, "add", item))] };
  },
  Map(fusion) {
    const { t, js, helper } = fusion.cx;
    const result = fusion.variable("items", t.newExpression(t.identifier("Map"), []), "const");
    return { result, put: (item) => [js.run(js.call(helper("setEntry"), result, item))] };
  },
};

/** Stops at the first item that `decides`, and gives its `answer`. With no such item, gives `otherwise`. */
function answerAtFirst(
  fusion: Fusion,
  decides: (item: Expression) => Expression,
  answer: (item: Expression) => Expression,
  otherwise?: Expression,
): Collecting {
  const { js } = fusion.cx;
  const result = fusion.variable("answer", otherwise);
  return {
    result,
    put: fusion.withSavedItem((item) => [
      js.if(decides(item()), [js.run(js.assign(result, answer(item()))), fusion.stop()]),
    ]),
  };
}

/**
 * `reduce(f)` with no initial value: the first item becomes the total, and no items is an error.
 */
function reduceFromFirst(fusion: Fusion, f: Expression): Collecting {
  const { t, js, helper } = fusion.cx;
  const index = fusion.counter();
  const call = fusion.callback("reduce", f, { indexAt: 2, index });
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
