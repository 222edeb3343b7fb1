// The operations that a transformer's dictionary inherits from the monad underneath it.
import type { Bindable, Transformer, ValueOf } from "./inference.js";
import type { Layers } from "./layers.js";
import type { Kind } from "./monad.js";
import type * as Operations from "./operations.js";

/** `empty` and `plus`, where the dictionary `D` has them. */
export type Choices<D> =
  | (D extends { empty(): unknown } ? "empty" : never)
  | (D extends { plus(first: never, second: never): unknown } ? "plus" : never);

export interface Lifting<F extends Transformer> {
  /** A value of the monad underneath, as one of this. */
  lift<M extends Bindable<F["base"]>>(m: M): Kind<F, ValueOf<F["base"], M>, never, unknown, M>;
}

type From<F extends Transformer, Name, Members> =
  Name extends Layers<F["base"]> ? (F extends { layer: Name } ? unknown : Members) : unknown;

/**
 * Leaves `Members` out of a stack with State or Writer, where concurrent tasks could not share the
 * state or the log.
 */
type UnlessStateful<F, Members> = [Layers<F> & ("State" | "Writer")] extends [never]
  ? Members
  : unknown;

/** The operations of the layers under the top one of `F`, unless that has its own of their name. */
export type Inherited<F extends Transformer> = From<
  F,
  "Reader",
  Operations.Asking<F> & Operations.Localising<F>
> &
  From<F, "State", Operations.Stateful<F>> &
  From<F, "Writer", Operations.Telling<F>> &
  From<F, "Result", Operations.Failing<F>> &
  From<F, "IO", Operations.Performing<F> & Operations.Bracketing<F>> &
  From<F, "Task", Operations.Waiting<F> & Operations.Bracketing<F>> &
  From<F, "Task", UnlessStateful<F, Operations.Concurrent<F>>> &
  From<F, "Seq", Operations.Enumerating<F>> &
  From<F, "AsyncSeq", Operations.Streaming<F>>;
