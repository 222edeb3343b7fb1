// Random blocks, as trees. A variable or jump target is a number that the printer resolves against
// what is in scope, so every tree, and every tree that it shrinks to, is a valid program.
import fc from "fast-check";
import { COMMON, MONADS } from "./monads.mjs";

const pick = fc.nat(7);
const node = (type, fields = {}) =>
  fc.record({ type: fc.constant(type), ...fields }, { noNullPrototype: true });
const weighted = (weight, arbitrary) => ({ weight, arbitrary });

function blocks(bindsInExpressions) {
  const expressions = { depthIdentifier: fc.createDepthIdentifier(), maxDepth: 3 };
  const statements = { depthIdentifier: fc.createDepthIdentifier(), maxDepth: 3 };
  return fc.letrec((tie) => {
    const [value, source, body] = [tie("value"), tie("source"), tie("body")];
    const leaf = fc.oneof(node("number", { pick }), weighted(3, node("variable", { pick })));
    const simple = fc.oneof(
      node("log", { value }),
      weighted(5, node("bind", { pick, source })),
      weighted(3, node("declare", { pick, form: pick, value })),
      weighted(4, node("assign", { pick, form: pick, value })),
      node("guard", { value }),
      weighted(2, node("closure", { pick, form: pick, value })),
      node("destructure", { pick, form: pick, a: value, b: value }),
      weighted(2, node("exit", { pick, form: pick, test: value, value, source })),
    );
    return {
      source: fc.record({ pick, value }, { noNullPrototype: true }),
      value: fc.oneof(
        expressions,
        weighted(8, leaf),
        weighted(3, node("operator", { pick: fc.nat(40), a: value, b: value })),
        node("conditional", { test: value, a: value, b: value }),
        node("assignment", { pick, form: pick, value }),
        weighted(2, node("call", { pick })),
        node("callback", { pick, value }),
        ...(bindsInExpressions ? [weighted(4, node("yield", { source }))] : []),
      ),
      body: fc.array(tie("statement"), { maxLength: 3 }),
      statement: fc.oneof(
        statements,
        weighted(12, simple),
        weighted(2, node("if", { test: value, body, otherwise: body })),
        weighted(3, node("loop", { pick, form: fc.nat(8), a: value, b: value, body })),
        node("switch", { value, test: value, pick, cases: fc.array(body, { maxLength: 3 }) }),
        node("braces", { body }),
        node("try", { body, handler: body, finalizer: body }),
        node("nested", { pick, body, value }),
      ),
      block: fc.record({
        body: fc.array(tie("statement"), { maxLength: 6 }),
        last: fc.option(source, { freq: 2 }),
      }),
    };
  }).block;
}

export const programs = fc.record({
  monad: fc.constantFrom(...Object.keys(COMMON), ...Object.keys(COMMON), ...Object.keys(MONADS)),
  block: fc.oneof(blocks(false), blocks(true)),
});
