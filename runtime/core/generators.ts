function* model(): Generator<never, void> {}

/**
 * An engine creates a prototype object for each generator function when it is first called. A block
 * is a new function each time that it is evaluated, so giving it an existing prototype halves the
 * cost of starting it.
 */
export function sharePrototype(generate: object): void {
  if (Object.getPrototypeOf(generate) === Object.getPrototypeOf(model)) {
    Reflect.set(generate, "prototype", model.prototype);
  }
}
