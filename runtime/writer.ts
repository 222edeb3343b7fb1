import { withRegister } from "./action/cleanup.js";
import { dictionaryOf, type Operations, typed } from "./action/dictionary.js";
import { Layer } from "./action/layer.js";
import { append, type Log, total } from "./action/log.js";
import { Machine } from "./action/machine.js";
import { transformer } from "./action/transformer.js";
import { unexpected } from "./core/errors.js";
import type { Joined, Opaque, Own } from "./types/inference.js";
import type { Lifted } from "./types/layers.js";
import type { AnyMonad, Monad, MonadType, TypeOf } from "./types/monad.js";
import type { Telling } from "./types/operations.js";
import type { Choices, Inherited, Lifting } from "./types/stacks.js";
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
  layer: "Writer";
  output: W;
  type: Writer<W, this["value"]>;
}

interface WriterTType<W, D extends AnyMonad> extends MonadType {
  layer: "Writer";
  output: W;
  type: WriterT<W, Lifted<D, this["needs"]>, this["value"]>;
  source: WriterT<W, this["needs"], this["value"]>;
  base: TypeOf<D>;
}

export interface WriterMonad<W>
  extends Monad<WriterType<W>, "map" | "defer">, Telling<WriterType<W>> {
  /** Gives `m`'s output beside its value. */
  listen<A>(m: Writer<W, A>): Writer<W, [A, W]>;
  listens<A, B>(f: (output: W) => B, m: Writer<W, A>): Writer<W, [A, B]>;
  /** Replaces `m`'s output with what `f` makes of it. */
  censor<A>(f: (output: W) => W, m: Writer<W, A>): Writer<W, A>;
  run<A>(m: Writer<W, A>): [A, W];
}

export type WriterTMonad<W, D extends AnyMonad> = Lifting<WriterTType<W, D>> &
  Monad<WriterTType<W, D>, "map" | "defer" | Choices<D>> &
  Telling<WriterTType<W, D>> &
  Inherited<WriterTType<W, D>> & {
    /** Gives `m`'s output beside its value. */
    listen<M, A>(m: WriterT<W, M, A>): WriterT<W, M, [A, W]>;
    listens<M, A, B>(f: (output: W) => B, m: WriterT<W, M, A>): WriterT<W, M, [A, B]>;
    /** Replaces `m`'s output with what `f` makes of it. */
    censor<M, A>(f: (output: W) => W, m: WriterT<W, M, A>): WriterT<W, M, A>;
    run<M extends Own<TypeOf<D>>, A>(m: WriterT<W, M, A>): Joined<TypeOf<D>, M, [A, W]>;
  };

type Transform = (output: unknown) => unknown;

// The cast is safe: only this file writes a Writer's register, and it writes nothing but logs.
const asLog = (register: unknown) => register as Log<unknown>;

const same: Transform = (output) => output;

function operations(monoid: Monoid<unknown>, depth: number): Operations {
  if (typeof monoid?.empty !== "function" || typeof monoid.concat !== "function") {
    throw unexpected("Writer", "a monoid, with empty and concat", monoid);
  }
  const write = (registers: unknown[], output: unknown): void => {
    registers[depth] = append(monoid, asLog(registers[depth]), output);
  };
  const intercept = (top: Layer, m: unknown, edit: Transform, read?: Transform) =>
    top.enter(
      withRegister(
        top,
        depth,
        () => undefined,
        m,
        (value, failure, log, registers) => {
          const output = total(monoid, asLog(log));
          try {
            // What `m` wrote is kept even if it fails, for a `catch` further out.
            write(registers, edit(output));
          } catch (error) {
            // `edit` may not expect unfinished output, and the failure under way is the cause.
            if (!failure) throw error;
          }
          return failure ? top.fail(failure) : top.pure(read ? [value, read(output)] : value);
        },
      ),
    );
  return {
    tell: (top) => (output: unknown) => top.access((registers) => write(registers, output)),
    listen: (top) => (m: unknown) => intercept(top, m, same, same),
    listens: (top) => (f: Transform, m: unknown) => intercept(top, m, same, f),
    censor: (top) => (f: Transform, m: unknown) => intercept(top, m, f),
  };
}

export function Writer<W>(monoid: Monoid<W>): WriterMonad<W>;
export function Writer(monoid: Monoid<unknown>): unknown {
  const layer = new Layer("Writer");
  return typed(dictionaryOf(layer, operations(monoid, 0)), (m: unknown) => {
    const registers: unknown[] = [];
    return [new Machine(registers).finish(layer.expect(m)), total(monoid, asLog(registers[0]))];
  });
}

export function WriterT<W, D extends AnyMonad>(monoid: Monoid<W>, base: D): WriterTMonad<W, D>;
export function WriterT(monoid: Monoid<unknown>, base: unknown): unknown {
  return transformer(base, {
    name: "WriterT",
    operations: (depth) => operations(monoid, depth),
    // Tasks side by side would each have a log of their own.
    withholds: ["all", "race", "within"],
    finish: (value, log) => [value, total(monoid, asLog(log))],
  });
}
