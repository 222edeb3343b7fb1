import inspect from "object-inspect";
import { Layer } from "../../../runtime/action/layer.js";
import type { Output, Position } from "../messages.js";

const MAX_ITEMS = 100;
const MAX_MESSAGES = 2000;
const MAX_LINE = 10_000;
const MAX_TEXT = 200_000;

type Sequence = Iterable<unknown> | AsyncIterable<unknown>;

export function textOf(value: unknown): string {
  // An action's insides say nothing to its user.
  const { layer } = Object(value);
  if (layer instanceof Layer) return `[${layer.name} action, not yet run]`;
  return inspect(value, { depth: 8, quoteStyle: "double" });
}

/** A Seq or an AsyncSeq: lazy, so perhaps endless, and not spent by being read. */
export function isSequence(value: unknown): value is Sequence {
  return /^\[object (Async)?Seq]$/.test(Object.prototype.toString.call(value));
}

function isIterator(value: unknown): value is Sequence {
  const object = Object(value);
  return "next" in object && (Symbol.iterator in object || Symbol.asyncIterator in object);
}

/** Everything that a program shows. It stops at a limit, so that no program can flood the page. */
export class Printer {
  private messages = 0;
  private characters = 0;
  private sequences = 0;

  constructor(
    private readonly send: (output: Output) => void,
    private readonly locate: (error: unknown) => Position | undefined,
  ) {}

  get isFull(): boolean {
    return this.messages >= MAX_MESSAGES || this.characters >= MAX_TEXT;
  }

  line(text: string): void {
    this.print({ kind: "line", text });
  }

  warning(text: string): void {
    this.print({ kind: "problem", severity: "warning", text, at: this.locate(new Error()) });
  }

  thrown(error: unknown): void {
    const text = error instanceof Error ? String(error) : `Uncaught ${textOf(error)}`;
    const problem = { kind: "problem", severity: "error", text, at: this.locate(error) } as const;
    // One error still shows after a flood, since it may be why the program ended.
    if (!this.isFull) this.print(problem);
    else if (this.messages < Infinity) {
      this.messages = Infinity;
      this.send(shortened(problem));
    }
  }

  /** Shows what a promise gives, and a sequence's first items. With no name, `undefined` is left out. */
  async value(value: unknown, name?: string): Promise<void> {
    try {
      // Only a promise is awaited, so that a logged sequence keeps its place in the output.
      const settled: unknown = value instanceof Promise ? await value : value;
      if (isSequence(settled) || isIterator(settled)) await this.items(settled, name);
      else if (settled !== undefined || name) {
        this.print({ kind: "line", name, text: textOf(settled) });
      }
    } catch (error) {
      this.thrown(error);
    }
  }

  /** Sends each item as it comes, since the next may never. */
  private async items(sequence: Sequence, name?: string): Promise<void> {
    const id = this.sequences++;
    const isSync = Symbol.iterator in sequence;
    let count = 0;
    const add = (separator: string, text: string) =>
      this.print({ kind: "more", id, separator, text });
    const takes = (item: unknown): boolean => {
      if (++count > MAX_ITEMS) add(", ", `… (the first ${MAX_ITEMS} items)`);
      else add(count > 1 ? ", " : " ", textOf(item));
      return count <= MAX_ITEMS && !this.isFull;
    };

    this.print({ kind: "line", id, name, text: isSync ? "Seq {" : "AsyncSeq {" });
    if (isSync) {
      for (const item of sequence) if (!takes(item)) break;
    } else {
      for await (const item of sequence) if (!takes(item)) break;
    }
    add(count > 0 ? " " : "", "}");
  }

  private print(output: Output): void {
    if (this.isFull) return;
    const short = shortened(output);
    this.messages++;
    // A line break costs the page about as much as a full line does.
    this.characters += short.text.length + 80 * (short.text.split("\n").length - 1);
    this.send(short);
    if (this.isFull) this.send({ kind: "note", text: "The rest of the output is left out." });
  }
}

function shortened(output: Output): Output {
  const { text } = output;
  return text.length > MAX_LINE ? { ...output, text: `${text.slice(0, MAX_LINE)}…` } : output;
}
