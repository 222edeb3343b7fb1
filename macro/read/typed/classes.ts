// Moves binds out of a class's `extends` clause and computed keys. The parts up to the last bind are
// evaluated before the class. That takes them out of the scope in which the class's own name is
// declared, so if they mention that name, a variable stands in for it.
import type { Class, ClassDeclaration, ClassExpression, Expression, Node } from "@babel/types";
import { DeadZone } from "../../lower/dead-zone.js";
import { walk } from "../../syntax/nodes.js";
import { resolveScopes } from "../../syntax/scopes.js";
import { sequenceOperands } from "./operands.js";
import type { Sequencer } from "./sequencer.js";

export function sequenceClass(s: Sequencer, node: ClassExpression): Expression {
  const standIn = standInFor(s, node);
  const rest = sequenceOperands(s, node);
  return standIn ? s.cx.js.assign(standIn, rest) : rest;
}

export function readClass(s: Sequencer, node: ClassDeclaration): void {
  const { js } = s.cx;
  const standIn = standInFor(s, node);
  s.emit(sequenceOperands(s, node));
  if (standIn && node.id) s.emit(js.run(js.assign(standIn, node.id.name)));
}

/** Declares a variable for the class's own name, if the parts that move mention it. */
function standInFor(s: Sequencer, node: Class): string | undefined {
  const { js } = s.cx;
  const parts = movedParts(s, node);
  if (!node.id) return undefined;
  const { locals } = resolveScopes(s.cx, [js.declare("const", node.id.name), ...parts.map(js.run)]);
  const [itself] = locals;
  if (!itself || itself.uses.length === 1) return undefined;

  itself.name = s.cx.fresh(itself.name);
  const zone = new DeadZone(s.cx);
  s.emit(zone.declare(itself, () => true));
  for (const use of itself.uses) s.cx.keepName(use.node, node.id.name).name = itself.name;
  zone.guard(parts);
  return itself.name;
}

/** The superclass and the computed keys, up to the last that has a bind. None may use a `#name`. */
function movedParts(s: Sequencer, { superClass, body }: Class): Expression[] {
  const keys = body.body.flatMap((member) => ("key" in member ? [member] : []));
  const parts = [superClass, ...keys.map((it) => ("computed" in it && it.computed ? it.key : null))]
    // The cast is safe: a computed key is an expression.
    .flatMap((part) => (part as Expression | null) ?? []);
  const moved = parts.slice(0, parts.map((part) => s.hasYield(part)).lastIndexOf(true) + 1);

  const isOwn = (node: Node) =>
    node.type === "PrivateName" &&
    keys.some(({ key }) => key.type === "PrivateName" && key.id.name === node.id.name);
  for (const part of moved) {
    walk(s.cx, part, (node) => {
      if (isOwn(node)) s.cx.fail("unsupported-position", node, "class whose keys use its #names");
    });
  }
  return moved;
}
