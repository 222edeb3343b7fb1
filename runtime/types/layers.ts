// Finds one layer of a stack, to read its slots or to fill them.
import type { EnvOf, ErrorOf, Joined, NeedsOf, Transformer } from "./inference.js";
import type { AnyMonad, Kind, MonadType, TypeOf } from "./monad.js";

/** The lifted values `M` as one type of the monad underneath, with its errors and environment. */
export type Lifted<D extends AnyMonad, M = never> = Joined<TypeOf<D>, M, unknown>;

/** The name of each of the runtime's layers in `F`. A transformer has its plain monad's. */
export type Layers<F> = unknown extends F
  ? never
  : F extends Transformer<infer Base>
    ? F["layer"] | Layers<Base>
    : F extends { layer: infer Name }
      ? Name
      : never;

/** The description of the outermost layer called `Name`. */
export type LayerOf<F, Name> = F extends { layer: Name }
  ? F
  : F extends Transformer<infer Base>
    ? LayerOf<Base, Name>
    : never;

/** The errors that the values `M` have in the outermost Result layer. */
export type ErrorAt<F extends MonadType, M> = F extends { layer: "Result" }
  ? ErrorOf<F, M>
  : F extends Transformer<infer Base>
    ? ErrorAt<Base, NeedsOf<F, M>>
    : never;

/** The environment that the values `M` need in the outermost Reader layer. */
export type EnvAt<F extends MonadType, M> = F extends { layer: "Reader" }
  ? EnvOf<F, M>
  : F extends Transformer<infer Base>
    ? EnvAt<Base, NeedsOf<F, M>>
    : never;

/**
 * A computation that gives an `A`, and has the error `E` or the environment `R` in the outermost
 * layer called `Name`. In the other layers it has what the values `M` have.
 */
export type At<F extends MonadType, Name, A, E, R, M = never> = F extends { layer: Name }
  ? Kind<F, A, E, R, NeedsOf<F, M>>
  : F extends Transformer<infer Base>
    ? Kind<F, A, ErrorOf<F, M>, EnvOf<F, M>, At<Base, Name, unknown, E, R, NeedsOf<F, M>>>
    : never;
