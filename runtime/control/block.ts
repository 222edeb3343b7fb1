import { dictionary, nameOf } from "../core/checks.js";
import { type Dictionary, type ShortCircuit, suspend } from "../core/dictionary.js";
import { asyncReaderOf } from "./async-block.js";
import { finish, readerOf } from "./immediate.js";
import type { Control } from "./members.js";
import { controlOf, lacking } from "./try.js";

type Body = (M: Dictionary) => unknown;

/** A compiled block. It is suspended so that, in a lazy monad, each run starts afresh. */
export function block(monad: unknown, body: Body): unknown {
  const M = dictionary(monad);
  return suspend(M, () => body(M));
}

/** A compiled block with `try` around a bind, where the compiler could not tell if `monad` can. */
export function tryBlock(monad: unknown, needs: (keyof Control)[], body: Body): unknown {
  const M = dictionary(monad);
  const control = controlOf(M);
  for (const member of needs) {
    if (control[member]) continue;
    throw lacking(M, member, `${member === "tryWith" ? "catch" : "finally"} around a bind`);
  }
  const reader = readerOf(M);
  if (!reader?.finish) return block(M, body);
  // An exception that passed through the dictionary's own `flatMap` would lose what it carries.
  const read: Dictionary = {
    immediate: true,
    pure: (value) => M.pure(value),
    empty: M.empty?.bind(M),
    flatMap: (m, f) => (reader.passes(m) ? f(reader.value(m)) : reader.result(m)),
  };
  return finish(reader, body(read));
}

/** A block compiled to early returns, where the compiler could not tell if `monad` has them. */
export function shortCircuitBlock(
  monad: unknown,
  feature: "try" | "async",
  body: (M: Dictionary, reader: ShortCircuit) => unknown,
): unknown {
  const M = dictionary(monad);
  const isOverTask = M.flatMap.traits?.layer?.bottom.asyncBlock;
  const reader = feature === "async" && !isOverTask ? asyncReaderOf(M) : readerOf(M);
  if (!reader) {
    const use = feature === "try" ? "try around a bind" : "async";
    throw new TypeError(`${use} in ${nameOf(M)} needs the block to be compiled again.`);
  }
  const result = body(M, reader);
  if (!reader.finish) return result;
  return feature === "async" ? Promise.resolve(result).then(reader.finish) : reader.finish(result);
}
