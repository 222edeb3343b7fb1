// TypeScript turns a read of an import or an export into `module_1.name` or `exports.name`. It cannot
// know that a label has bound that name again, so where it ran first, those reads are put back.
import type { NodePath } from "@babel/core";
import type { MemberExpression } from "@babel/types";
import { originalWord } from "../input-map.js";
import type { SourceFile } from "../source-file.js";
import { importOf, memberName } from "../syntax/imports.js";

export function restoreBoundNames(
  file: SourceFile,
  call: NodePath,
  boundAt: (path: NodePath) => ReadonlySet<string>,
): void {
  call.traverse({
    MemberExpression(path) {
      const name = nameWrittenFor(file, path);
      if (!name || !boundAt(path).has(name)) return;
      path.replaceWith({ ...file.t.identifier(name), loc: path.node.loc });
    },
  });
}

export function mayComeFromTypeScript({ babelFile }: SourceFile): boolean {
  return !!babelFile.inputMap || babelFile.code.includes('"__esModule"');
}

function nameWrittenFor(
  { babelFile }: SourceFile,
  { node, scope }: NodePath<MemberExpression>,
): string | undefined {
  if (node.object.type !== "Identifier") return undefined;
  const { name } = node.object;
  const binding = scope.getBinding(name);
  const isModule = binding ? /_\d+$/.test(name) && !!importOf(binding) : name === "exports";
  const word = node.loc ? originalWord(babelFile, node.loc) : undefined;
  // Only a source map knows what a default or a renamed import was called.
  if (word === undefined) return isModule ? memberName(node) : undefined;
  return word !== name && (isModule || word === memberName(node)) ? word : undefined;
}
