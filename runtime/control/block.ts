// The entry points of a block that was compiled to a chain of `flatMap`s.
import { dictionary } from "../core/checks.js";
import { deferred, type Dictionary } from "../core/dictionary.js";
import { missingMember, tryOperationsOf } from "../try/index.js";
import type { TryOperations } from "../try/operations.js";
import { finish, readerOf } from "./immediate.js";

type Body = (M: Dictionary) => unknown;

/** In a lazy monad, building the block runs none of it, and each run starts afresh. */
export function block(monad: unknown, body: Body): unknown {
  const M = dictionary(monad);
  return deferred(M, () => body(M));
}

/** A block with `try` around a bind, where the compiler could not tell if `monad` has what it `needs`. */
export function tryBlock(monad: unknown, needs: (keyof TryOperations)[], body: Body): unknown {
  const M = dictionary(monad);
  const operations = tryOperationsOf(M);
  for (const member of needs) {
    if (operations[member]) continue;
    throw missingMember(M, member, `${member === "tryWith" ? "catch" : "finally"} around a bind`);
  }
  const reader = readerOf(M);
  if (!reader?.finish) return block(M, body);
  // A user's immediate monad may carry more than a value, such as a log. An exception that passed
  // through its `flatMap` would lose that, so the block binds through the reader, which keeps it.
  const throughReader: Dictionary = {
    immediate: true,
    pure: (value) => M.pure(value),
    empty: M.empty?.bind(M),
    flatMap: (m, f) => (reader.passes(m) ? f(reader.value(m)) : reader.result(m)),
  };
  return finish(reader, body(throughReader));
}
