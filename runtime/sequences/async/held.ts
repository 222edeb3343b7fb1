// What an async sequence does for the sources that it holds and has not read: see `../shared/held.js`.
import { closeIterator, closersOf, type Held } from "../shared/held.js";
import { isPipe } from "../shared/pipe.js";
import { closeAllAsync } from "./cursor.js";
import { destroy, isNodeStream, keepLines, listenForErrors } from "./node-streams.js";
import { AsyncReading } from "./reading.js";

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

/**
 * For a source that has just been handed to a sequence, which may not be read for some time. A Node
 * stream that fails meanwhile throws at its first read, and `readline` keeps its lines.
 */
export function keepUntilRead(source: unknown): void {
  if (isNodeStream(source)) listenForErrors(source);
  else keepLines(source);
}

/**
 * `keepUntilRead`, for sources that take turns. It looks under their pipes, because those of an
 * older copy of the runtime have not seen to their own stream.
 */
export function keepAllUntilRead(sources: readonly unknown[]): void {
  for (let source of sources) {
    while (isPipe(source)) source = source.source;
    keepUntilRead(source);
  }
}
