// Compares a file's tree from before the macro ran with the tree from after, and lists the smallest
// parts that differ. It knows nothing of blocks, so it serves any version of the macro.
//
//   before   import { mdo } from "…";   const a = 1;   f(mdo(…), 2);
//   after    import { _x } from "…";    const a = 1;   f(_x(…), 2);
//   changes  the first statement, and the first argument of `f`
import { types as t } from "@babel/core";
import type { Expression, Node, Program, Statement } from "@babel/types";
import { walk } from "../../../macro/syntax/nodes.js";
import { type Range, rangeOf } from "../source-text.js";

/** What takes the place of a range of the source. An empty range is an insertion. */
export type Change = Range &
  ({ expression: Expression; old: Expression } | { statements: Statement[] });

export const isRemoval = (change: Change) =>
  "statements" in change && change.statements.length === 0;

type Child = Node | null | undefined;

// The cast is safe: Babel's tables of fields name exactly the ones that a node has.
const fieldsOf = (node: Node) => node as unknown as Record<string, Child | Child[]>;

export const keyOf = ({ type, start, end }: Node) => `${type} ${start} ${end}`;

export function findChanges(before: Program, after: Program): Change[] {
  // A function declaration is hoisted, so one that the macro added can go at the end of the file.
  // It has to come after the code that it came from, because in Node's coverage a later function's
  // counts override an earlier one's.
  const isAdded = (node: Node) => node.type === "FunctionDeclaration" && node.start == null;
  const functions = after.body
    .filter(isAdded)
    .sort((a, b) => (firstOffsetIn(a) ?? 0) - (firstOffsetIn(b) ?? 0));
  const others = after.body.filter((statement) => !isAdded(statement));
  const changes = changesInStatements(before.body, others);
  const { end } = rangeOf(before);
  return functions.length > 0 ? [...changes, { start: end, end, statements: functions }] : changes;
}

export const isUnchanged = (before: Node, after: Node) => changesIn(before, after)?.length === 0;

/** The changes below a node, or `undefined` if the node itself must be printed again. */
function changesIn(before: Node, after: Node): Change[] | undefined {
  if (before.type !== after.type || before.start !== after.start || before.end !== after.end) {
    return undefined;
  }
  const childKeys = t.VISITOR_KEYS[before.type] ?? [];
  const changes: Change[] = [];
  for (const key of Object.keys(t.NODE_FIELDS[before.type] ?? {})) {
    const [old, next] = [fieldsOf(before)[key], fieldsOf(after)[key]];
    if (!childKeys.includes(key)) {
      // An arrow function's `expression` only repeats what its body is.
      if (old !== next && key !== "expression") return undefined;
      continue;
    }
    const found =
      Array.isArray(old) || Array.isArray(next)
        ? changesInList(before, [old ?? []].flat(), [next ?? []].flat())
        : changesAt(before, old, next);
    if (!found) return undefined;
    changes.push(...found);
  }
  return changes;
}

function changesAt(parent: Node, old: Child, next: Child): Change[] | undefined {
  if (!old || !next) return !old && !next ? [] : undefined;
  const inside = changesIn(old, next);
  if (inside) return inside;
  // A name may be a key and a value at once, as in `{ a }`, and a declaration may be a loop's head.
  if (t.isIdentifier(old) || t.isDeclaration(old)) return undefined;
  if (t.isExpression(old) && t.isExpression(next)) {
    return [{ ...rangeOf(old), expression: next, old }];
  }
  if (t.isStatement(old) && t.isStatement(next)) return [{ ...rangeOf(old), statements: [next] }];
  if (!t.isArrowFunctionExpression(parent) || !t.isBlockStatement(next)) return undefined;
  // The braces also replace any parentheses around the old body.
  const start = Number(old.extra?.parenStart ?? old.start);
  return [{ start, end: rangeOf(parent).end, statements: [next] }];
}

function changesInList(parent: Node, olds: Child[], nexts: Child[]): Change[] | undefined {
  const areStatements = (list: Child[]): list is Statement[] =>
    list.every((node) => t.isStatement(node));
  if (olds.length > 0 && areStatements(olds) && areStatements(nexts)) {
    return changesInStatements(olds, nexts);
  }
  if (parent.type === "VariableDeclaration" && nexts.length < olds.length) {
    return changesInDeclarators(parent.declarations, nexts);
  }
  if (olds.length !== nexts.length) return undefined;
  const found = olds.map((old, index) => changesAt(parent, old, nexts[index]));
  return found.every((changes) => changes !== undefined) ? found.flat() : undefined;
}

/** `const { mdo } = require("monadic.macro"), a = 1` loses a declarator and its comma. */
function changesInDeclarators(olds: Node[], nexts: Child[]): Change[] | undefined {
  const kept = olds.map((old) => nexts.find((next) => next?.start === old.start));
  if (kept.filter(Boolean).length !== nexts.length) return undefined;
  const found = olds.map((old, index) => {
    const next = kept[index];
    if (next) return changesIn(old, next);
    const [previous = old, following = old] = [olds[index - 1], olds[index + 1]];
    const range = kept.slice(index).some(Boolean)
      ? { start: rangeOf(old).start, end: rangeOf(following).start }
      : { start: rangeOf(previous).end, end: rangeOf(old).end };
    return [{ ...range, statements: [] }];
  });
  return found.every((changes) => changes !== undefined) ? found.flat() : undefined;
}

function changesInStatements(olds: Statement[], nexts: Statement[]): Change[] {
  const places = placeStatements(olds, nexts);
  return olds.flatMap((old, index) => {
    const statements = places[index] ?? [];
    const { start, end } = rangeOf(old);
    const at = statements.findIndex((statement) => statement.start === old.start);
    const survivor = statements[at];
    const inside = survivor && changesIn(old, survivor);
    if (!inside) return [{ start, end, statements }];
    const insert = (offset: number, added: Statement[]): Change[] =>
      added.length > 0 ? [{ start: offset, end: offset, statements: added }] : [];
    return [
      ...insert(start, statements.slice(0, at)),
      ...inside,
      ...insert(end, statements.slice(at + 1)),
    ];
  });
}

/** For each old statement, the new ones that stand in its place. */
function placeStatements(olds: Statement[], nexts: Statement[]): Statement[][] {
  const places = olds.map((): Statement[] => []);
  let last = -1;
  for (const statement of nexts) {
    const home = indexContaining(olds, firstOffsetIn(statement), last + 1);
    // An added statement, such as the import of helpers, goes where the next old one starts.
    places[home ?? Math.min(last + 1, olds.length - 1)]?.push(statement);
    last = home ?? last;
  }
  return places;
}

function indexContaining(nodes: Node[], offset: number | undefined, from: number) {
  for (let index = from, node; offset !== undefined && (node = nodes[index]); index++) {
    const { start, end } = rangeOf(node);
    if (start <= offset && offset < end) return index;
  }
  return undefined;
}

/** Where the first of the user's own code in `root` came from. */
function firstOffsetIn(root: Node): number | undefined {
  let offset: number | undefined;
  walk({ t }, root, ({ start }) => (offset ??= start ?? undefined) === undefined);
  return offset;
}
