import type { Expression, Node } from "@babel/types";
import type { FileContext } from "../context.js";

/** `value` as a child of `parent`. Where it replaces an element inside JSX, it needs `{ }` around it. */
export function bracedIfInJsx({ t }: FileContext, parent: Node, value: Expression): Node {
  const isInJsx = /^JSX(Element|Fragment|Attribute)$/.test(parent.type);
  return isInJsx ? t.jsxExpressionContainer(value) : value;
}
