// On a labelled block, `monadic<A>` declares the type of the result, and `mdo<D, M>` those of the
// dictionary and the whole call. The typed overloads have other type parameters, so the twin drops
// the arguments and checks them apart: `mdo<D, M>(m, …)` becomes `declared<M>(mdo(declared<D>(m), …))`.
import type TS from "typescript";
import type { MacroCall } from "../syntax/calls.js";
import type { Context } from "./context.js";

/** Turns each into a check. Gives the declarations that the file then needs. */
export function rewriteTypeArguments({ draft, at, text, ts }: Context, calls: MacroCall[]): string {
  const declared = draft.fresh("declared");
  let helpers = "";
  const declare = (node: TS.Node, type: TS.TypeNode | undefined): void => {
    if (!type) return;
    helpers = `\ndeclare function ${declared}<T>(value: T): T;\n`;
    draft.replace(at(node), () => {
      draft.write(`${declared}<`, at(node));
      draft.copy(at(type));
      draft.write(">(");
      draft.copy(at(node));
      draft.write(")", at(node));
    });
  };

  for (const { call, dictionary } of calls) {
    const { typeArguments } = call;
    if (!typeArguments) continue;
    const end = ts.skipTrivia(text, typeArguments.end) + ">".length;
    draft.replace({ start: typeArguments.pos - "<".length, end }, () => {});
    if (!dictionary) continue;
    declare(dictionary, typeArguments[0]);
    declare(call, typeArguments[1]);
  }
  return helpers;
}
