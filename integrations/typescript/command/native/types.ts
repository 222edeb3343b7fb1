// The layer of `check/types.ts`, for TypeScript 7.
import type TS from "typescript";
import type * as Sync from "typescript-7/sync";
import { SHARED_METHODS, type Types } from "../../check/types.js";
import { type Compiler, walk } from "../../syntax/compiler.js";

type Method = (first: never, second: never) => unknown;

/** `trees` are the files that will be checked. */
export function nativeTypes(ts: Compiler, checker: Sync.Checker, trees: TS.SourceFile[]): Types {
  const methods: Record<string, Method> = {
    ...Object.fromEntries(SHARED_METHODS.map((name) => [name, checker[name]])),
    membersOf: (type: Sync.Type) => (type.isUnionType() ? type.getTypes() : [type]),
    symbolOf: (type: Sync.Type) => type.getSymbol(),
    parametersOf: (signature: Sync.Signature) => signature.getParameters(),
    fileOf: (declared: Sync.Symbol | Sync.Signature) =>
      ("declarations" in declared ? declared.declarations[0] : declared.declaration)?.path ?? "",
  };

  // Most questions are about what a statement calls or awaits, so those are asked in one go.
  const nodes: TS.Node[] = [];
  for (const tree of trees) {
    walk(ts, tree, (node) => {
      if (ts.isAwaitExpression(node)) nodes.push(node.expression);
      if (ts.isExpressionStatement(node) && ts.isCallExpression(node.expression)) {
        nodes.push(node.expression.expression);
      }
    });
  }
  // The casts here are safe: all these nodes and types are 7's own, under the names of 6's.
  const answers = nodes.length > 0 ? checker.getTypeAtLocation(nodes as never[]) : [];
  const known = new Map(nodes.map((node, index) => [node, answers[index]]));
  methods.getTypeAtLocation = (node) => known.get(node) ?? checker.getTypeAtLocation(node);

  const entries = Object.entries(methods).map(([name, method]) => [name, remembering(method)]);
  return Object.fromEntries(entries) as Types;
}

/** The API gives the same object for the same type, so a question need cross the pipe only once. */
function remembering(method: Method): Method {
  const answers = new Map<unknown, Map<unknown, unknown>>();
  return (first, second) => {
    const known = answers.get(first) ?? new Map();
    answers.set(first, known);
    if (!known.has(second)) known.set(second, method(first, second));
    return known.get(second);
  };
}
