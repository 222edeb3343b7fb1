import type { Expression, Node } from "@babel/types";
import type { FileContext } from "../context.js";

/** `value` as a child of `parent`. In place of an element inside JSX, it needs `{ }`. */
export function bracedIfInJsx({ t }: FileContext, parent: Node, value: Expression): Node {
  const isInJsx = /^JSX(Element|Fragment|Attribute)$/.test(parent.type);
  return isInJsx ? t.jsxExpressionContainer(value) : value;
}
