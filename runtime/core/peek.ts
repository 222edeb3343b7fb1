// Looks at a user's plain value, which may be a Proxy that throws for a key that it lacks.
import { monadOf } from "./errors.js";

export const INSPECT = /* @__PURE__ */ Symbol.for("nodejs.util.inspect.custom");

export function peek(value: unknown, key: PropertyKey): unknown {
  const fields = Object(value);
  return key in fields ? fields[key] : undefined;
}

/**
 * Each copy of the runtime has its own class of actions, so `instanceof` will not do. This reads
 * nothing of `value` unless its class has the method by which those print.
 */
export function isAction(value: unknown): boolean {
  if (typeof value !== "object" || value === null) return false;
  return INSPECT in Object(Object.getPrototypeOf(value)) && "layer" in value && !!monadOf(value);
}
