import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import type { Scopes, Variable } from "../syntax/variables.js";

/** `placeholderIsFree` is whether `_` could only mean the placeholder of a labelled bind. */
export function checkNames(
  cx: Context,
  { locals, free }: Scopes,
  placeholderIsFree: boolean,
): void {
  const placeholder = placeholderIsFree && free.get("_");
  if (placeholder) cx.fail("placeholder-read", placeholder);

  for (const variable of locals.filter(isBound)) {
    const [, again] = variable.uses.filter((use) => use.role === "declare");
    if (again) cx.fail("bound-name-redeclared", again.node, variable.name);
    const write = variable.uses.find((use) => use.role === "write");
    if (write) cx.fail("bound-name-assigned", write.node, variable.name);
  }
}

function isBound({ declaration }: Variable): boolean {
  const { step, rebinds } = marksOf(declaration);
  return rebinds || (step?.kind === "bind" && !step.mutable);
}
