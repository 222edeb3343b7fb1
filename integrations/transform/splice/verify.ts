// A safety check on the printed output. Babel's generator prints some syntax wrongly, and may do
// the same with future syntax. So the output is parsed again, and the build fails if it has fewer
// nodes of any type than the macro's tree has.
import { types as t } from "@babel/core";
import type { Node, Program } from "@babel/types";
import type { SourceText } from "../source-text.js";
import type { Edit } from "./edits.js";

export function verify(
  expected: Program,
  parseOutput: () => Program,
  source: SourceText,
  edits: Edit[],
): void {
  const failure = (problem: string, offset: number) =>
    source.error(
      "cannot-print",
      `This code could not be printed as part of a block: ${problem}. Move it into a function outside the block.`,
      offset,
    );

  let output;
  try {
    output = parseOutput();
  } catch (cause) {
    const error = failure("the result does not parse", sourceOffsetOf(Object(cause).pos, edits));
    throw Object.assign(error, { cause });
  }
  const printed = nodesByType(output);
  // A lost node's children are lost too, so several types may be short. The rarest locates it best.
  const rarestFirst = [...nodesByType(expected)].sort(([, a], [, b]) => a.length - b.length);
  for (const [type, nodes] of rarestFirst) {
    if (nodes.length <= (printed.get(type)?.length ?? 0)) continue;
    const lost = nodes.find(({ start }) =>
      edits.some((edit) => start != null && edit.start <= start && start < edit.end),
    );
    throw failure(`its ${type} would be lost`, lost?.start ?? edits.at(-1)?.start ?? 0);
  }
}

function nodesByType(program: Program): Map<string, Node[]> {
  const nodes = new Map<string, Node[]>();
  t.traverseFast(program, (node) => {
    // The parser makes no node for parentheses, and `a?.b.c` is one kind of member or the other.
    if (node.type === "ParenthesizedExpression") return;
    const type = node.type.replace(/^Optional/, "");
    if (!nodes.get(type)?.push(node)) nodes.set(type, [node]);
  });
  return nodes;
}

/** The place in the source of the last printed code at or before an offset of the output. */
function sourceOffsetOf(offset: number, edits: Edit[]): number {
  let [found, growth] = [0, 0];
  for (const { start, end, text, mappings } of edits) {
    for (const { at, from } of mappings) if (start + growth + at <= offset) found = from;
    growth += text.length - (end - start);
  }
  return found;
}
