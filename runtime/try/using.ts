import { unexpected } from "../core/errors.js";

/** The `using` declarations of one pair of braces, when a bind stands in their reach. */
export class Resources {
  private readonly disposals: (() => unknown)[] = [];
  private pending: { error: unknown } | undefined = undefined;

  use<T>(resource: T): T {
    if (resource == null) return resource;
    // Compilers agree on the second, for engines that lack the first.
    const key = Object(Symbol).dispose ?? Symbol.for("Symbol.dispose");
    const dispose = Object(resource) === resource && Object(resource)[key];
    if (typeof dispose !== "function") throw unexpected("using", "a disposable object", resource);
    this.disposals.push(() => Reflect.apply(dispose, resource, []));
    return resource;
  }

  /** Notes the exception under way, so that one from a disposal can name it. */
  fail(error: unknown): never {
    this.pending = { error };
    throw error;
  }

  dispose(): void {
    const before = this.pending;
    for (const dispose of this.disposals.reverse()) {
      try {
        dispose();
      } catch (error) {
        this.pending = { error: this.pending ? suppressing(error, this.pending.error) : error };
      }
    }
    if (this.pending !== before) throw this.pending?.error;
  }
}

function suppressing(error: unknown, suppressed: unknown): unknown {
  const message = "An error was suppressed during disposal.";
  const { SuppressedError } = Object(globalThis);
  return SuppressedError
    ? new SuppressedError(error, suppressed, message)
    : Object.assign(new Error(message), { name: "SuppressedError", error, suppressed });
}
