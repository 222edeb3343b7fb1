// Finds a call of the macro in a component's markup. Some parsers give the markup's expressions as
// trees, and others as text.
import { parse } from "../parse.js";

/** A node of any parser's tree. */
export interface AnyNode {
  type?: unknown;
  [field: string]: unknown;
}

/** Every object in `tree`, outer ones first, but for those that `skips` and all that they hold. */
export function* nodesIn(
  tree: unknown,
  skips: (node: AnyNode) => boolean = () => false,
  seen = new Set<unknown>(),
): Iterable<AnyNode> {
  if (typeof tree !== "object" || tree === null || seen.has(tree)) return;
  seen.add(tree);
  const node: AnyNode = Object(tree);
  if (skips(node)) return;
  yield node;
  for (const child of Object.values(node)) yield* nodesIn(child, skips, seen);
}

/** The offset of a call of one of `names`, among nodes in ESTree's form or in Babel's. */
export function findCall(nodes: Iterable<AnyNode>, names: string[]): number | undefined {
  for (const { type, callee, start } of nodes) {
    const isCall = type === "CallExpression" || type === "OptionalCallExpression";
    if (isCall && names.includes(variableOf(Object(callee)))) return Number(start);
  }
  return undefined;
}

/** `M`, for `M`, `M.monadic` or `(M as T)!`. */
function variableOf({ type, name, object, expression }: AnyNode): string {
  if (type === "Identifier") return String(name);
  const inner = object ?? expression;
  return inner ? variableOf(Object(inner)) : "";
}

/** A piece of the markup's JavaScript, and its offset in the file. */
export interface Snippet {
  code: string;
  start: number;
}

/** What makes a program of an expression, of statements, of parameters, and of a loop's head. */
const SURROUNDINGS = [
  ["(", "\n)"],
  ["", ""],
  ["(", "\n) => {}"],
  ["for (const ", "\n);"],
] as const;

/** `findCall`, for expressions that the framework's parser leaves as text. */
export function findCallInText(snippets: Iterable<Snippet>, names: string[]): number | undefined {
  for (const { code, start } of snippets) {
    if (!names.some((name) => code.includes(name))) continue;
    for (const [before, after] of SURROUNDINGS) {
      const offset = findCall(nodesIn(parseOrSkip(before + code + after)), names);
      if (offset !== undefined) return start + offset - before.length;
    }
  }
  return undefined;
}

function parseOrSkip(code: string): unknown {
  try {
    return parse(code, "markup.ts", "ts", "module").program;
  } catch {
    // It needs other surroundings, or has a mistake that the framework will report.
    return undefined;
  }
}
