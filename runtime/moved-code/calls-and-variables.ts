// Where the compiler has moved or renamed code, JavaScript no longer does some things by itself: pass a
// method its receiver, name a function, or throw for a variable that is read too early. These do.

/** Calls a method that was read earlier. `method.call` would be one more read, which a Proxy sees. */
export function invoke(method: () => unknown, receiver: unknown, ...args: unknown[]): unknown {
  return Reflect.apply(method, receiver, args);
}

/** The same for a template's tag. */
export function bound(tag: () => unknown, receiver: unknown): (...args: unknown[]) => unknown {
  return (...args) => Reflect.apply(tag, receiver, args);
}

export function named(fn: () => unknown, name: string): void {
  Object.defineProperty(fn, "name", { value: name });
}

/** What a variable holds until its declaration is reached. */
export const unset: unknown = /* @__PURE__ */ Symbol("unset");

export function initialized<A>(value: A, name: string): A {
  if (value === unset) throw new ReferenceError(`Cannot access '${name}' before initialization`);
  return value;
}

export function readOnly(name: string): never {
  throw new TypeError(`Assignment to constant variable '${name}'`);
}

/** Gives a coverage hint an argument to stand before. */
export function uncounted<A>(value: A): A {
  return value;
}
