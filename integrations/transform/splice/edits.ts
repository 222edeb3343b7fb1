// Turns each change into text that fits between the source on either side of it.
import { types as t } from "@babel/core";
import type { Expression, Program, Statement } from "@babel/types";
import { countLineEnds, type Range, type SourceText } from "../source-text.js";
import type { Change } from "./changes.js";
import { type Layout, type Printed, Printer, type PrintOptions } from "./print.js";
import { Separators } from "./separators.js";

export type Edit = Range & Printed;

type ExpressionChange = Extract<Change, { expression: Expression }>;

/**
 * Matches an expression that needs its parentheses at the start of a statement, or after `return`.
 */
const NEEDS_PARENTHESES = /^\(([\s/{]|(async|class|function|let)\b)/;

export function editsFor(
  changes: Change[],
  original: Program,
  source: SourceText,
  keepLines: boolean,
): Edit[] {
  const printer = new Printer(source, original);
  const separators = new Separators(source.text, original);

  function editFor(change: Change): Edit {
    const { start, end } = change;
    const lineEnds = countLineEnds(source.text.slice(start, end));
    const printIn = (layout: Layout) =>
      "expression" in change
        ? printExpression(change, { comments: change, layout })
        : printStatements(change.statements, change, { comments: change, layout });

    let printed = printIn(keepLines ? "same-lines" : "free");
    if (keepLines) {
      // More lines than the source had would push the rest of the file down.
      for (const layout of ["tight", "one-line"] as const) {
        if (countLineEnds(printed.text) > lineEnds) printed = printIn(layout);
      }
      const padding = "\n".repeat(Math.max(0, lineEnds - countLineEnds(printed.text)));
      // Inside the parentheses, since a line may not end before `as` or `!`.
      const text = "expression" in change ? `${printed.text.slice(0, -1)}${padding})` : undefined;
      printed = { ...printed, text: text ?? printed.text + padding };
    }
    const { before, after } = separators.around(printed.text, change);
    return { start, end, ...joined([unmapped(before), printed, unmapped(after)]) };
  }

  function printExpression(change: ExpressionChange, options: PrintOptions): Printed {
    const printed = printer.print(change.expression, change, options);
    // A call that replaces a call needs no parentheses. One that replaces `[…]` or `new Set(…)`
    // may.
    const fits = t.isCallExpression(change.old) && t.isCallExpression(change.expression);
    if (keepLines || !fits || NEEDS_PARENTHESES.test(printed.text)) return printed;
    const mappings = printed.mappings.map((mapping) => ({
      ...mapping,
      at: Math.max(0, mapping.at - 1),
    }));
    return { text: printed.text.slice(1, -1), mappings };
  }

  function printStatements(statements: Statement[], range: Range, options: PrintOptions): Printed {
    const gap = unmapped(keepLines ? " " : "\n");
    const isInsertion = range.start === range.end;
    const parts = statements.flatMap((statement, index) => {
      const isLast = index === statements.length - 1;
      const place = isLast ? range : { start: range.start, end: range.start };
      // A function that the macro declared holds code, and comments, from elsewhere in the file.
      const origin = isInsertion ? spanOfUserCode(statement) : undefined;
      const printed = origin
        ? printer.print(statement, origin, { ...options, comments: { start: 0, end: Infinity } })
        : printer.print(statement, place, options);
      return isLast && !isInsertion ? [printed] : [printed, gap];
    });
    // The text before an insertion may end in a line comment, or lack its semicolon.
    const isAtLineStart = source.positionOf(range.start).column === 0;
    return joined(isInsertion && !isAtLineStart ? [gap, ...parts] : parts);
  }

  return changes.map(editFor).sort((a, b) => a.start - b.start || a.end - b.end);
}

function spanOfUserCode(root: Statement): Range | undefined {
  const span = { start: Infinity, end: 0 };
  t.traverseFast(root, ({ start, end }) => {
    span.start = Math.min(span.start, start ?? Infinity);
    span.end = Math.max(span.end, end ?? 0);
  });
  return span.end > 0 ? span : undefined;
}

const unmapped = (text: string): Printed => ({ text, mappings: [] });

function joined(parts: Printed[]): Printed {
  let text = "";
  const mappings = parts.flatMap((part) => {
    const offset = text.length;
    text += part.text;
    return part.mappings.map((mapping) => ({ ...mapping, at: mapping.at + offset }));
  });
  return { text, mappings };
}
