// Looks out for likely mistakes with sequences, in development. Callers go through `warnings`, which
// is undefined in production, and so a bundler drops the rest of this file.
import { isAction } from "../../core/peek.js";
import { warnOnce } from "../../core/warnings.js";
import type { Cursor } from "./cursor.js";

declare const process: { env: { NODE_ENV?: string } };

/** The iterators that have given a sequence some items, and then their end. */
const spent = /* @__PURE__ */ new WeakSet<object>();
let hasWarnedOfSpent = false;

/**
 * Warns if `source` is a spent iterator. That shows only at the cursor's first answer, since an
 * iterator may start again when it is opened, or have more items later, as a queue does.
 *
 * Each caller opens the iterator itself. One place for that would see every kind of source, and the
 * engine could specialise it for none.
 */
function watchCursor(cursor: Cursor, source: unknown, bind?: string): void {
  const { iterator, took } = cursor;
  // Any other source is asked for an iterator each time, and says for itself what that gives.
  if (iterator !== source || hasWarnedOfSpent) return;
  const wasSpent = spent.has(iterator);
  let hasGivenItem = false;
  cursor.took = (answer) => {
    if (took.call(cursor, answer)) return (hasGivenItem = true);
    if (hasGivenItem) spent.add(iterator);
    else if (wasSpent && !hasWarnedOfSpent) warnOfSpent(bind);
    return false;
  };
}

function warnOfSpent(bind: string | undefined): void {
  hasWarnedOfSpent = true;
  warnOnce(
    `${bind ? `the bind \`${bind}\`` : "a sequence"} was given an iterator that a sequence has ` +
      "already read to its end, so it gives no items. Make the iterator in the bind, as in " +
      "`key: map.keys();`, or save an array: `const keys = [...map.keys()]`. If you mean to read " +
      "only what is left, bind `rest()`, where `function* rest() { yield* keys; }`.",
  );
}

function watchConcurrentCall(result: Promise<unknown>): void {
  const check = (value: unknown) => {
    if (!isAction(value)) return;
    warnOnce(
      "the callback of a concurrent map gave an action. The map does not run it, so its " +
        "concurrency does not apply to it. To run the actions side by side, write " +
        "`Task.all(items.map(job), { concurrency })`, or use your stack's `all`. If you mean only " +
        "to make actions, do so in a second map: `items.map(load, { concurrency }).map(job)`.",
    );
  };
  // A failed call is its reader's to report.
  result.then(check).catch(() => {});
}

/** Gives sequences a `toJSON` that warns, and leaves what is written as it is in production. */
function watchJSON(prototype: object): void {
  function toJSON(this: object, key: unknown): object {
    // Only `JSON.stringify` passes a key. A printer that calls `toJSON` may go on to call that of
    // the result, so it gets a copy that has none.
    if (typeof key !== "string") {
      const fields = { ...Object.getOwnPropertyDescriptors(this), toJSON: { value: undefined } };
      return Object.create(Object.getPrototypeOf(this), fields);
    }
    warnOnce(
      "JSON.stringify was given a lazy sequence, whose items it does not read. Write " +
        "`rows.toArray()`, or `await rows.toArray()` for an AsyncSeq. If you mean to leave the " +
        "items out, as in a log, write `String(rows)`.",
    );
    return this;
  }
  Object.defineProperty(prototype, "toJSON", { value: toJSON, writable: true, configurable: true });
}

const WATCHERS = { watchCursor, watchConcurrentCall, watchJSON };

/** It is set once, because reading `process.env` takes longer than opening a source does. */
export let warnings: typeof WATCHERS | undefined;

// Spelled out so that a bundler replaces it, and then drops the whole statement.
try {
  if (process.env.NODE_ENV !== "production") warnings = WATCHERS;
} catch {
  // With neither Node nor a bundler, nothing says that this is production.
  warnings = WATCHERS;
}
