// A later compiler may give a variable another meaning. Svelte's runes, and the macros of Vue and
// Solid, declare one as `const double = $derived(rate * 2)`, and turn each read of it into a call. Such
// a `const` is no constant, and a copy of it follows no change.
import type { Node } from "@babel/types";
import { withoutCounters } from "./imports.js";
import { unwrapped } from "./nodes.js";

/** `$state` for the declarator `x = $state.raw(…)`. Any name that starts with `$` may be a rune. */
export function runeOf(node: Node | undefined): string | undefined {
  const init = node?.type === "VariableDeclarator" && withoutCounters(node.init);
  const call = init && unwrapped(init);
  if (!call || call.type !== "CallExpression") return undefined;
  const callee = call.callee.type === "MemberExpression" ? call.callee.object : call.callee;
  return callee.type === "Identifier" && callee.name.startsWith("$") ? callee.name : undefined;
}

/** True for `$derived(…)`. Svelte makes a function of its argument, which then runs at each read. */
export function defersArgument(node: Node): boolean {
  return (
    node.type === "CallExpression" &&
    node.callee.type === "Identifier" &&
    node.callee.name === "$derived"
  );
}
