// A Node stream's iterator does nothing until its first read: it neither listens for errors nor can
// close the stream. So a stream that is opened and then left unread needs both done for it.
import { AsyncCursor } from "./cursor.js";

interface NodeStream extends AsyncIterable<unknown> {
  on(event: "error", listener: () => void): unknown;
  off(event: "error", listener: () => void): unknown;
  destroy(): unknown;
}

export function isNodeStream(source: unknown): source is NodeStream {
  const fields = Object(source);
  return ["on", "off", "destroy", Symbol.asyncIterator].every(
    (name) => typeof fields[name] === "function",
  );
}

export class NodeStreamCursor extends AsyncCursor {
  private hasBeenRead = false;

  constructor(private readonly stream: NodeStream) {
    super(stream[Symbol.asyncIterator]());
  }

  override took(answer: unknown): boolean {
    this.hasBeenRead = true;
    return super.took(answer);
  }

  override close(): unknown {
    if (this.open && !this.hasBeenRead) destroy(this.stream);
    return super.close();
  }
}

export function destroy(stream: NodeStream): void {
  listenForErrors(stream);
  stream.destroy();
}

const ignore = () => {};

/** Node ends the process if a stream fails with no listener. The stream keeps the error for its first read. */
export function listenForErrors(stream: NodeStream): void {
  // One listener is enough, however many sequences hold the stream.
  stream.off("error", ignore);
  stream.on("error", ignore);
}

/**
 * A `readline` interface drops every line that comes before its iterator is made. It makes only one,
 * so asking for that early starts its buffer, and the later read gets the same iterator.
 */
export function keepLines(source: unknown): void {
  const fields = Object(source);
  const isReadline = ["question", "getCursorPos", Symbol.asyncIterator].every(
    (key) => key in fields,
  );
  if (isReadline) fields[Symbol.asyncIterator]();
}
