// Refuses the misuse of a name that a bind declares: assigning to it, declaring it again in the same
// braces, or reading the placeholder `_`.
import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import { PLACEHOLDER } from "../labels/rules.js";
import type { BlockFunction } from "../read/calls.js";
import type { Scopes, Variable } from "../syntax/variables.js";

export function checkNames(cx: Context, { locals, free }: Scopes, fn: BlockFunction): void {
  const placeholder = !fn.generator && !cx.runtime.isDeclared(PLACEHOLDER) && free.get(PLACEHOLDER);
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
