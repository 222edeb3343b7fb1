// The first pass. It checks the form of the block's function, and reads its body into the IR (see
// `ir.ts`). After it, no pass needs to know which spelling the user wrote.
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import { findFunctionContext, isGenerated } from "../syntax/nodes.js";
import { resolveScopes } from "../syntax/scopes.js";
import type { BlockFunction } from "./calls.js";
import { readLabelled } from "./labelled.js";
import type { Monad } from "./monad.js";
import { readTyped } from "./typed.js";

/** Reads either spelling into the IR. */
export function readBlock(cx: Context, fn: BlockFunction, monad: Monad, hasThis: boolean): Block {
  const [binder, extra] = fn.params;
  if (extra || (binder && (!fn.generator || binder.type !== "Identifier"))) {
    cx.fail("bad-parameters", extra ?? binder ?? fn);
  }
  const { body } = fn;
  // Istanbul adds braces to an arrow function's expression body, so generated braces do not count.
  if (body.type !== "BlockStatement" || isGenerated(body)) {
    return cx.fail("bare-last-expression", fn);
  }

  if (fn.type === "FunctionExpression") {
    const used = findFunctionContext(cx, body, (name) => name !== "this" || !hasThis);
    if (used) cx.fail("function-context", used.node, used.name);
    const itself = fn.id && resolveScopes(cx, body.body).free.get(fn.id.name);
    if (itself) cx.fail("function-context", itself, itself.name);
  }

  const statements = fn.generator
    ? readTyped(cx, body.body, binder?.type === "Identifier" ? binder.name : undefined)
    : readLabelled(cx, body, monad);
  return { body: statements, directives: body.directives, async: fn.async ?? false };
}
