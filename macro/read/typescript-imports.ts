// Undoes one rewrite of TypeScript's, for builds that run it before the macro. Its CommonJS output
// turns each read of an import or an export into `module_1.name` or `exports.name`, even where a
// label has bound that name again:
//
//   user: find(id);             user: find(id);
//   pure: users_1.user.id;      pure: user.id;
import type { NodePath } from "@babel/core";
import type { MemberExpression } from "@babel/types";
import { originalWords } from "../babel/input-map.js";
import type { SourceFile } from "../babel/source-file.js";
import { importOf, memberName } from "../syntax/imports.js";

export function restoreBoundNames(
  { t, babelFile }: SourceFile,
  calls: NodePath[],
  boundAt: (path: NodePath) => ReadonlySet<string>,
): void {
  if (!babelFile.inputMap && !babelFile.code.includes('"__esModule"')) return;
  const wordAt = originalWords(babelFile);
  for (const call of calls) {
    call.traverse({
      MemberExpression(path) {
        const { loc } = path.node;
        const name = nameWrittenFor(path, loc ? wordAt(loc) : undefined);
        if (name && boundAt(path).has(name)) path.replaceWith({ ...t.identifier(name), loc });
      },
    });
  }
}

/** The name that the user wrote for this member, if any. `word` is what a source map shows there. */
function nameWrittenFor(
  { node, scope }: NodePath<MemberExpression>,
  word: string | undefined,
): string | undefined {
  if (node.object.type !== "Identifier") return undefined;
  const { name } = node.object;
  const binding = scope.getBinding(name);
  const isModule = binding ? /_\d+$/.test(name) && !!importOf(binding) : name === "exports";
  // Only a source map knows what a default or a renamed import was called.
  if (word === undefined) return isModule ? memberName(node) : undefined;
  return word !== name && (isModule || word === memberName(node)) ? word : undefined;
}
