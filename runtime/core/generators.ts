function* model(): Generator<never, void> {}

/**
 * An engine makes a prototype for each generator function when it is first called. A block is a
 * new function every time, and handing it a ready one halves the cost of starting it.
 */
export function sharePrototype(generate: object): void {
  if (Object.getPrototypeOf(generate) === Object.getPrototypeOf(model)) {
    Reflect.set(generate, "prototype", model.prototype);
  }
}
