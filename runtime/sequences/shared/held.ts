// A sequence may be made from something that is open already: an iterator, or a stream. If the
// sequence is given up before it reads that, as by `take(0)`, no loop is there to close it.
import { type Closable, closeAll } from "./cursor.js";
import { isPipe } from "./pipe.js";

/** What a source may turn out to be. */
export interface Held extends Partial<Iterable<unknown> & AsyncIterable<unknown>> {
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
export function closeIterator(source: Held): unknown {
  if (typeof source.next === "function") return source.return?.();
  // Opening one of the runtime's own sequences runs none of it, and it closes what it holds.
  const tag = source[Symbol.toStringTag];
  if (tag === "Seq") return source[Symbol.iterator]?.().return?.();
  return tag === "AsyncSeq" ? source[Symbol.asyncIterator]?.().return?.() : undefined;
}

export const closersOf = (
  sequences: readonly unknown[],
  close: (source: Held) => unknown,
): Closable[] => sequences.flatMap(heldBy).map((source) => ({ close: () => close(source) }));

/** Closes what `sequences` hold, last first. They must not have been read. */
export function closeHeld(sequences: readonly unknown[]): void {
  closeAll(closersOf(sequences, closeIterator));
}
