import { checked } from "../../core/checks.js";
import { type Dictionary, isSequence } from "../../core/dictionary.js";
import { fixed } from "../sync/indexed.js";

/**
 * An array literal, bound where the compiler could not identify the dictionary. A sequence must
 * still be told that it cannot grow, or open iterators would be closed at another moment.
 */
export function literal(M: Dictionary, items: readonly unknown[], bind: string): unknown {
  return isSequence(M) ? fixed(items) : checked(M, items, bind);
}
