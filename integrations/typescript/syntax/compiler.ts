import type TS from "typescript";
import type { Range } from "../../transform/source-text.js";

export { contains, type Range } from "../../transform/source-text.js";

/**
 * The TypeScript that is running us. Inside `tsc` it has fewer functions than in the editor, and its
 * nodes and types have no methods. For TypeScript 7, `command/native/syntax.ts` puts one together.
 * The rewrite and the checks must use only what all three have.
 */
export type Compiler = typeof TS & {
  // Both have these, though the declarations leave them out.
  skipTrivia(text: string, position: number): number;
  isIdentifierName(node: TS.Identifier): boolean;
  skipOuterExpressions(node: TS.Expression): TS.Expression;
  getScriptKindFromFileName(fileName: string): TS.ScriptKind;
};

/** `SignatureKind.Call`. `tsc` does not have that enum. */
export const CALL_SIGNATURE: TS.SignatureKind.Call = 0;

export const SUPPORTED = "TypeScript 5.9 or 6";

export function isSupported(version: string): boolean {
  return /^(5\.9|6)\./.test(version);
}

/** Without its leading comments. A node that the parser found missing is empty. */
export function rangeOf(ts: Compiler, text: string, { pos, end }: TS.ReadonlyTextRange): Range {
  return { start: Math.min(ts.skipTrivia(text, pos), end), end };
}

/** Visits `node` and what is in it, but not the inside of a node for which `visit` gives false. */
export function walk(ts: Compiler, node: TS.Node, visit: (node: TS.Node) => boolean | void): void {
  // Not recursion, which a chain of some thousand `+` would overflow.
  const pending = [node];
  const children: TS.Node[] = [];
  const collect = (child: TS.Node): void => void children.push(child);
  for (let next = pending.pop(); next; next = pending.pop()) {
    if (visit(next) === false) continue;
    ts.forEachChild(next, collect);
    for (let child = children.pop(); child; child = children.pop()) pending.push(child);
  }
}
