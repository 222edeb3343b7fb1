// Prints a new node with Babel's generator. A statement in it that the macro only moved, such as the
// body of a fused loop, is not printed but copied from the source.
import { types as t } from "@babel/core";
import generate from "@babel/generator";
import type { Comment, Node, Program, SourceLocation } from "@babel/types";
import { copy, forEachChild, isTypeWrapper, wrap } from "../../../macro/syntax/nodes.js";
import { Lines, type Range, rangeOf, type SourceText } from "../source-text.js";
import type { Position } from "../types.js";
import { isUnchanged, keyOf } from "./changes.js";

/** Says that the text at offset `at` came from offset `from` of the source. */
export interface Mapping {
  at: number;
  from: number;
  /** The variable's name in the source. */
  name?: string;
}

export interface Printed {
  text: string;
  mappings: Mapping[];
}

export interface PrintOptions {
  /** Comments from outside this range are still in the source, so they are left out. */
  comments: Range;
  layout: Layout;
}

/**
 * Each takes fewer lines than the one before:
 *
 * - `free`: as the generator likes.
 * - `same-lines`: each node on its line. Code that has moved down may add lines of its own.
 * - `tight`: the same, but a comment or a moved statement takes only one.
 * - `one-line`: the only line ends are those inside templates and JSX.
 */
export type Layout = "free" | "same-lines" | "tight" | "one-line";

/** The generator's types leave this out of its result. */
interface RawMappings {
  rawMappings: { generated: Position; original?: Position; name?: string | null }[];
}

export class Printer {
  private readonly statements = new Map<string, Node>();

  constructor(
    private readonly source: SourceText,
    original: Program,
  ) {
    t.traverseFast(original, (node) => {
      if (t.isStatement(node)) this.statements.set(keyOf(node), node);
    });
  }

  /** Prints a statement, or an expression in parentheses, that is to stand at `place`. */
  print(node: Node, place: Range, options: PrintOptions): Printed {
    const { comments, layout } = options;
    const isTight = layout === "tight" || layout === "one-line";
    const [start, end] = [this.source.positionOf(place.start), this.source.positionOf(place.end)];
    // The cast is safe: the generator reads only the lines and columns.
    const loc = { start, end } as SourceLocation;
    const copied = new Map<number, string>();
    const prepare = (current: Node, isInList: boolean): void => {
      keepComments(current, comments);
      if (isTight) t.COMMENT_KEYS.forEach((key) => (current[key] &&= current[key].map(inline)));
      // Only these are copied. The generator has to see any other statement as a node, to decide
      // whether it needs braces before an `else`.
      if (!isTight && (isInList || current.type === "BlockStatement")) {
        if (this.copyFromSource(current, copied)) return;
      }
      const holdsList = current.type === "BlockStatement" || current.type === "SwitchCase";
      forEachChild({ t }, current, (child) => prepare(child, holdsList));
      avoidGeneratorFaults(current);
    };
    const root = copy({ t }, node);
    prepare(root, false);
    // A trailing line comment would comment out the source that follows on the same line.
    root.trailingComments &&= root.trailingComments.map(inline);

    // Given no parent, the generator cannot tell which parentheses an expression needs.
    const whole = t.isExpression(root) ? { ...t.parenthesizedExpression(root), loc } : root;
    whole.loc ??= loc;
    const result = generate(whole, {
      compact: false,
      concise: layout === "one-line",
      retainLines: layout === "same-lines" || layout === "tight",
      sourceMaps: true,
      sourceFileName: this.source.filename,
    });
    // With `retainLines`, the generator starts by going down to the node's line.
    const skipped = Math.min(result.code.search(/[^\n]|$/), start.line - 1);
    const text = result.code.slice(skipped);
    const lines = new Lines(text, /\n/g);
    const { rawMappings } = result as typeof result & RawMappings;
    const mappings = rawMappings.flatMap(({ generated, original, name }): Mapping[] => {
      if (!original) return [];
      const at = lines.offsetOf({ ...generated, line: generated.line - skipped });
      const from = this.source.offsetOf(original);
      const statement = copied.get(from);
      if (!statement || !text.startsWith(statement, at)) {
        return [{ at, from, name: name ?? undefined }];
      }
      const tokens = statement.matchAll(/[\w$]+|\S/g);
      return Array.from(tokens, ({ index }) => ({ at: at + index, from: from + index }));
    });
    return { text, mappings };
  }

  /** If `node` is as it was written, turns it into its own text, and notes that under its offset. */
  private copyFromSource(node: Node, copied: Map<number, string>): boolean {
    const original = this.statements.get(keyOf(node));
    if (!original || !isUnchanged(original, node)) return false;
    const { start, end } = rangeOf(node);
    const text = this.source.text.slice(start, end);
    const isClosed = text.endsWith(";") || endsWithBraces(node);
    copied.set(start, text);
    // The one kind of node whose text the generator prints as it is.
    wrap(node, ({ loc }) => ({ type: "JSXText", value: isClosed ? text : `${text};`, loc }));
    return true;
  }
}

function endsWithBraces(node: Node): boolean {
  if (node.type === "IfStatement") return endsWithBraces(node.alternate ?? node.consequent);
  if (t.isFor(node) || t.isWhileStatement(node)) return endsWithBraces(node.body);
  return /^((Block|Switch|Try)Statement|(Class|Function)Declaration)$/.test(node.type);
}

function keepComments(node: Node, { start, end }: Range): void {
  // A comment with no offset is the compiler's own.
  const isKept = (comment: Comment) =>
    comment.start === undefined || (start <= comment.start && comment.start < end);
  for (const key of t.COMMENT_KEYS) node[key] &&= node[key].filter(isKept);
}

/** The comment in a form that neither holds a line end nor needs one after it. */
function inline(comment: Comment): Comment {
  const value = comment.value.replace(/\s*[\r\n\u2028\u2029]\s*/g, " ").replaceAll("*/", "* /");
  const loc = comment.loc && { ...comment.loc, end: comment.loc.start };
  return { ...comment, type: "CommentBlock", value, loc };
}

/** Rewrites the nodes that Babel's generator would print wrongly. */
function avoidGeneratorFaults(node: Node): void {
  // It drops the parentheses of `(x as number)++`.
  if (isTypeWrapper(node) && node.extra?.parenthesized) {
    return wrap(node, (inner) => t.parenthesizedExpression(inner));
  }
  // It looks for decorators on the whole parameter, but in `@D() a: T = 1` they are on `a`.
  if (node.type === "AssignmentPattern" || node.type === "RestElement") {
    const target = node.type === "RestElement" ? node.argument : node.left;
    if ("decorators" in target && target.decorators?.length) {
      node.decorators = target.decorators;
      target.decorators = null;
    }
  }
}
