import { type Dictionary, type Traits, withTraits } from "../core/dictionary.js";
import { always } from "./cleanup.js";
import type { Layer } from "./layer.js";

/**
 * An operation, written for whichever layer is on top. So the monad that owns it and every
 * transformer over that monad get it from the same code.
 */
export type Operation = (top: Layer) => (...args: never[]) => unknown;
export type Operations = Record<string, Operation>;

/** The dictionary of a layer. Its members are untyped; each monad's interface types them. */
export function dictionaryOf(
  layer: Layer,
  operations: Operations,
  traits?: Partial<Traits>,
): Dictionary {
  const M: Dictionary & Record<string, unknown> = {
    pure: (value) => layer.pure(value),
    flatMap: withTraits((m, f) => layer.flatMap(m, f), {
      name: layer.name,
      layer,
      accepts: (m) => !!layer.find(m),
      trampolined: true,
      ensure: (body, release) => always(layer, layer.defer(body), () => layer.pure(release())),
      ...traits,
    }),
    map: (m, f) => layer.flatMap(m, (value) => layer.pure(f(value))),
    defer: (thunk) => layer.defer(thunk),
  };
  for (const [name, operation] of Object.entries(operations)) {
    M[name] = Object.assign(operation(layer), { operation });
  }
  return M;
}

/** Gives an untyped dictionary of actions, with its `run`, its public interface. */
export function typed<Interface>(M: Dictionary, run: (...args: never[]) => unknown): Interface {
  // The cast is safe: the interface's value types are phantoms: at run time every one of them is an
  // `Action`.
  return { ...M, run } as Interface;
}
