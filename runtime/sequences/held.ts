// A sequence may be made from something that is open already: an iterator, or a stream. If the
// sequence is given up before it reads that, as by `take(0)`, no loop is there to close it.
import { AsyncReading } from "./async-reading.js";
import { type Closable, closeAll, closeAllAsync } from "./cursor.js";
import { destroy, isNodeStream, listenForErrors } from "./node-streams.js";
import { isPipe } from "./pipe.js";

/** What a source may turn out to be. */
interface Held extends Partial<Iterable<unknown> & AsyncIterable<unknown>> {
  readonly [Symbol.toStringTag]?: string;
  next?: unknown;
  return?(): unknown;
}

/** The sources at the bottom of a sequence's pipes, in the order in which they would be read. */
function heldBy(sequence: unknown): Held[] {
  const held: Held[] = [];
  const seen = new Set<unknown>();
  for (const pending = [sequence]; pending.length > 0;) {
    const source = pending.pop();
    if (seen.has(source)) continue;
    seen.add(source);
    if (isPipe(source)) pending.push(...[...(source.joined ?? [source.source])].reverse());
    else held.push(Object(source));
  }
  return held;
}

/** Any other iterable is left alone: it has opened nothing, and asking for its iterator might. */
function closeIterator(source: Held): unknown {
  if (typeof source.next === "function") return source.return?.();
  // Opening one of the runtime's own sequences runs none of it, and it closes what it holds.
  const tag = source[Symbol.toStringTag];
  if (tag === "Seq") return source[Symbol.iterator]?.().return?.();
  return tag === "AsyncSeq" ? source[Symbol.asyncIterator]?.().return?.() : undefined;
}

const closersOf = (sequences: readonly unknown[], close: (source: Held) => unknown): Closable[] =>
  sequences.flatMap(heldBy).map((source) => ({ close: () => close(source) }));

/** Closes what `sequences` hold, last first. They must not have been read. */
export function closeHeld(sequences: readonly unknown[]): void {
  closeAll(closersOf(sequences, closeIterator));
}

/** `closeHeld`, for async sequences, which may also hold streams. */
export function closeHeldAsync(sequences: readonly unknown[]): Promise<void> {
  const close = (source: Held) => {
    if (isNodeStream(source)) return destroy(source);
    const isWebStream = source[Symbol.toStringTag] === "ReadableStream";
    return isWebStream ? source[Symbol.asyncIterator]?.().return?.() : closeIterator(source);
  };
  return closeAllAsync(closersOf(sequences, close));
}

/**
 * An async generator that is closed before its first `next` runs none of its code, not even a
 * `finally`. This one then closes what `sequences` hold. `generate` must set `hasStarted` first.
 */
export function closingIfUnstarted<A>(
  sequences: readonly unknown[],
  generate: (reading: AsyncReading) => AsyncGenerator<A, void>,
): AsyncGenerator<A, void> {
  const reading = new AsyncReading();
  const generator = reading.attachTo(generate(reading));
  const finish = generator.return;
  generator.return = (value) => {
    const finished = finish.call(generator, value);
    if (reading.hasStarted) return finished;
    reading.hasStarted = true;
    return Promise.all([finished, closeHeldAsync(sequences)]).then(([result]) => result);
  };
  return generator;
}

/** For sources that must wait their turn. A Node stream that fails meanwhile throws at its first read. */
export function keepErrorsUntilRead(sources: readonly unknown[]): void {
  for (let source of sources) {
    // `plus` has seen to the sequences that it joins.
    while (isPipe(source)) source = source.source;
    if (isNodeStream(source)) listenForErrors(source);
  }
}
