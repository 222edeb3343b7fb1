import { type Actions, actionsOf, dictionaryOf } from "./action/actions.js";
import { append, type Log, total } from "./action/log.js";
import { Machine } from "./action/machine.js";
import { type Inherited, type Lifted, transformer } from "./action/transformer.js";
import { unexpected } from "./errors.js";
import type { Bindable, Joined, Opaque, ValueOf } from "./inference.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./monad.js";
import type { Monoid } from "./monoid.js";

/** A computation that writes output `W`, and gives an `A`. */
export interface Writer<W, A> extends Opaque<A> {
  readonly "~Writer": W;
}

/** `Writer`, over the monad of `M`. */
export interface WriterT<W, M, A> extends Opaque<A> {
  readonly "~WriterT": [W, M];
}

interface WriterType<W> extends MonadType {
  type: Writer<W, this["value"]>;
}

interface WriterTType<W, D extends AnyMonad> extends MonadType {
  type: WriterT<W, Lifted<D, this["needs"]>, this["value"]>;
  source: WriterT<W, this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface WriterMonad<W> extends Monad<WriterType<W>, "map" | "defer"> {
  tell(output: W): Writer<W, void>;
  /** Gives `m`'s output beside its value. */
  listen<A>(m: Writer<W, A>): Writer<W, [A, W]>;
  listens<A, B>(f: (output: W) => B, m: Writer<W, A>): Writer<W, [A, B]>;
  /** Replaces `m`'s output with what `f` makes of it. */
  censor<A>(f: (output: W) => W, m: Writer<W, A>): Writer<W, A>;
  run<A>(m: Writer<W, A>): [A, W];
}

export type WriterTMonad<W, D extends AnyMonad> = Monad<
  WriterTType<W, D>,
  "map" | "defer" | Inherited<D>
> & {
  tell(output: W): WriterT<W, Lifted<D>, void>;
  /** Gives `m`'s output beside its value. */
  listen<M, A>(m: WriterT<W, M, A>): WriterT<W, M, [A, W]>;
  listens<M, A, B>(f: (output: W) => B, m: WriterT<W, M, A>): WriterT<W, M, [A, B]>;
  /** Replaces `m`'s output with what `f` makes of it. */
  censor<M, A>(f: (output: W) => W, m: WriterT<W, M, A>): WriterT<W, M, A>;
  lift<M extends Bindable<TypeOf<D>>>(m: M): WriterT<W, Lifted<D, M>, ValueOf<TypeOf<D>, M>>;
  run<M extends Bindable<TypeOf<D>>, A>(m: WriterT<W, M, A>): Joined<TypeOf<D>, M, [A, W]>;
};

type Transform = (output: unknown) => unknown;

// Only this file writes a Writer's state, and it writes nothing but logs.
const asLog = (state: unknown) => state as Log<unknown>;

const same: Transform = (output) => output;

function operations({ access, within }: Actions, monoid: Monoid<unknown>) {
  if (typeof monoid?.empty !== "function" || typeof monoid.concat !== "function") {
    throw unexpected("Writer", "a monoid, with empty and concat", monoid);
  }
  const intercept = (
    m: unknown,
    write: Transform,
    give: (value: unknown, output: unknown) => unknown,
  ) =>
    within(
      () => undefined,
      m,
      (value, outer, registers) => {
        const output = total(monoid, asLog(registers.state));
        registers.state = append(monoid, asLog(outer), write(output));
        return give(value, output);
      },
    );
  const listens = (f: Transform, m: unknown) =>
    intercept(m, same, (value, output) => [value, f(output)]);
  return {
    tell: (output: unknown) =>
      access(
        (registers) => void (registers.state = append(monoid, asLog(registers.state), output)),
      ),
    listen: (m: unknown) => listens(same, m),
    listens,
    censor: (f: Transform, m: unknown) => intercept(m, f, same),
  };
}

export function Writer<W>(monoid: Monoid<W>): WriterMonad<W>;
export function Writer(monoid: Monoid<unknown>): unknown {
  const actions = actionsOf("Writer");
  return {
    ...dictionaryOf(actions),
    ...operations(actions, monoid),
    run(m: unknown) {
      const machine = new Machine(actions.monad, undefined);
      return [machine.advance(m).a, total(monoid, asLog(machine.state))];
    },
  };
}

export function WriterT<W, D extends AnyMonad>(monoid: Monoid<W>, base: D): WriterTMonad<W, D>;
export function WriterT(monoid: Monoid<unknown>, base: unknown): unknown {
  const { actions, members, choice, run } = transformer("WriterT", base);
  return {
    ...members,
    ...choice,
    ...operations(actions, monoid),
    run: (m: unknown) => run(m, undefined, (end, log) => [end.a, total(monoid, asLog(log))]),
  };
}
