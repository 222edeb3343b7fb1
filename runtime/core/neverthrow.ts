// Recognises neverthrow's Results by their members. So compiled code need not import neverthrow,
// and works with any copy of it.
import { wrongKind } from "./errors.js";

interface NeverthrowResult {
  isOk(): boolean;
  _unsafeUnwrap?: unknown;
}

export function isNeverthrowResult(m: unknown): m is NeverthrowResult {
  // The cast is safe: every value but null and undefined can be asked for a property.
  return (m as NeverthrowResult | undefined)?._unsafeUnwrap !== undefined;
}

export function isNeverthrowOk(m: unknown, bind?: string): boolean {
  if (isNeverthrowResult(m)) return m.isOk();
  throw wrongKind("a neverthrow Result", m, bind);
}
