// A compiled search tries the items of a range in a loop of its own, and goes down from one with a
// plain call. It builds data for the walk only once it has found something, or is too deep.
import { fixed } from "./indexed.js";
import { Search } from "./search.js";

/** Binds the items from `index` up to `end`, until one gives something. */
type Scan = (index: number, end: number) => unknown;

const MAX_DEPTH = 24;

let depth = 0;

export function scan(from: Scan, index: number, end: number): unknown {
  if (depth >= MAX_DEPTH) return new Search("defer", undefined, () => from(index, end));
  depth++;
  try {
    return from(index, end);
  } finally {
    depth--;
  }
}

type Part = () => unknown;

const runPart = (part: Part) => part();

/** What was found, and then the rest of each scan that it has come back through. */
class Unfinished extends Search<unknown> {
  constructor(readonly parts: Part[]) {
    super("defer", undefined, () => new Search("bind", fixed(parts), runPart));
  }
}

/** What one item gave, and then the scan of those from `index` on. */
export function scanOn(found: unknown, from: Scan, index: number, end: number): unknown {
  if (index >= end) return found;
  // One of these goes straight up to the walk, so nothing else can see it change.
  const unfinished = found instanceof Unfinished ? found : new Unfinished([() => found]);
  unfinished.parts.push(() => from(index, end));
  return unfinished;
}
