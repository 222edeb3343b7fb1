/** Whether `await` would wait for `value`. */
export function isPromise(value: unknown): value is PromiseLike<unknown> {
  // A primitive is left out first, since asking one for a property is slow.
  const isObject = typeof value === "object" ? value !== null : typeof value === "function";
  // The cast is safe: any object can be asked for a property.
  return isObject && typeof (value as PromiseLike<unknown>).then === "function";
}
