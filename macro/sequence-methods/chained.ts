// What the compiler knows of each method that gives another sequence. Every pass reads this table. A
// method's fused code must behave as the method does in `runtime/sequences/shared/methods.ts`. Here
// `next(…)` stands for the code of the following method:
//
//   .map(f)       next(f(item));
//   .filter(f)    if (f(item)) next(item);
//   .take(n)      next(item); if (--_left < 1) break _done;
import type { Expression } from "@babel/types";
import type { AsyncSeq, Seq } from "../../runtime/index.js";
import type { Chained } from "../../runtime/sequences/shared/methods.js";
import type { Fusion } from "../emit/fused/fusion.js";
import type { Put } from "../emit/sources.js";

type InBothInterfaces<Name extends keyof Seq<unknown> & keyof AsyncSeq<unknown>> = Name;

/** The runtime's own list, so a method that lacks a row here or a public signature fails to compile. */
export type ChainedName = InBothInterfaces<keyof Chained<unknown, unknown>>;

interface ChainedMethod {
  /** Its code has a loop of its own, which a search's callback could not hold open. */
  hasLoop?: true;
  /** Registers the method's argument. Returns a function that puts the method's code before `next`. */
  fuse(fusion: Fusion, argument: Expression): (next: Put) => Put;
}

export const CHAINED_METHODS: Record<ChainedName, ChainedMethod> = {
  map: {
    fuse(fusion, f) {
      const call = fusion.callback("map", f);
      return (next) => (item) => next(call(item));
    },
  },
  flatMap: {
    hasLoop: true,
    fuse(fusion, f) {
      const { sources } = fusion;
      const call = fusion.callback("flatMap", f, { givesSource: true });
      return (next) => (item) =>
        sources.each(call(item), "flatMap", (inner) => next(sources.awaitIfPromise(inner)));
    },
  },
  filter: {
    fuse(fusion, test) {
      const { js } = fusion.cx;
      const call = fusion.callback("filter", test);
      return (next) => fusion.withSavedItem((item) => [js.if(call(item()), next(item()))]);
    },
  },
  takeWhile: {
    fuse(fusion, test) {
      const { js } = fusion.cx;
      const call = fusion.callback("takeWhile", test);
      return (next) =>
        fusion.withSavedItem((item) => [
          js.if(js.not(call(item())), [fusion.stop()]),
          ...next(item()),
        ]);
    },
  },
  take: {
    fuse(fusion, count) {
      const { t, js } = fusion.cx;
      const { left, fallsBelow } = countdown(fusion, "take", count);
      fusion.preconditions.push(js.if(js.binary(left, "<", t.numericLiteral(1)), [fusion.stop()]));
      return (next) => (item) => [...next(item), js.if(fallsBelow(1), [fusion.stop()])];
    },
  },
  drop: {
    fuse(fusion, count) {
      const { js } = fusion.cx;
      const { fallsBelow } = countdown(fusion, "drop", count);
      return (next) => fusion.withSavedItem((item) => [js.if(fallsBelow(0), next(item()))]);
    },
  },
};

export function isChainedMethod(name: string): name is ChainedName {
  return Object.hasOwn(CHAINED_METHODS, name);
}

/** Registers a method's count as the variable `left`. `fallsBelow(1)` builds `--_left < 1`. */
function countdown(fusion: Fusion, method: ChainedName, count: Expression) {
  const { t, js, helper } = fusion.cx;
  const checked = js.call(helper("checkCount"), count, t.stringLiteral(method));
  const left = fusion.input("left", js.at(count, checked));
  const fallsBelow = (limit: number): Expression =>
    js.binary(t.updateExpression("--", t.identifier(left), true), "<", t.numericLiteral(limit));
  return { left, fallsBelow };
}
