import type { Context } from "../context.js";
import type { Scopes } from "../syntax/variables.js";

/**
 * Renames each variable that shares its name with an earlier one, or with something from outside
 * the block. After this, code can move between the block's scopes and keep its meaning.
 */
export function makeNamesUnique(cx: Context, { locals, free }: Scopes): void {
  const seen = new Set(free.keys());
  for (const variable of locals) {
    if (seen.has(variable.name)) {
      variable.name = cx.fresh(variable.name);
      for (const { node } of variable.uses) node.name = variable.name;
    }
    seen.add(variable.name);
  }
}
