// Moves binds out of the expressions that evaluate each operand once, from left to right. Every
// operand before the last bind is saved in a temporary, so that it is still evaluated first:
//
//   [f(), ...xs, yield* $(m), g()]      const _value = f(); const _value2 = [...xs];
//                                       bind _bound ← m
//                                       [_value, ..._value2, _bound, g()]
import type { Expression, JSXElement, JSXFragment, Node, ObjectProperty } from "@babel/types";
import { isAnonymous, namedAs } from "../../syntax/function-names.js";
import { isTypeWrapper, unwrapped } from "../../syntax/nodes.js";
import { isConcatenation, isFileReference, isFixedUrl } from "./file-references.js";
import type { Sequencer } from "./sequencer.js";

interface Operand {
  node: Expression;
  replace(node: Expression): void;
  /**
   * A conversion that JavaScript applies before the next operand, such as spreading or `toString`.
   */
  convert?(node: Expression): Expression;
}

export function sequenceOperands<N extends Node>(s: Sequencer, node: N): N {
  const operands = operandsOf(s, node);
  if (!operands) return s.cx.fail("unsupported-position", node, node.type);
  const last = operands.map((operand) => s.hasYield(operand.node)).lastIndexOf(true);
  if (last < 0 && s.hasYield(node)) s.cx.fail("unsupported-position", node, "decorator");
  operands.slice(0, last + 1).forEach(({ node: operand, replace, convert }, index) => {
    const value = s.value(operand);
    // A function literal stays in place. Creating it has no effect, and moving it would change its
    // name.
    if (index === last || s.cx.t.isFunction(unwrapped(value))) replace(value);
    else replace(s.saved(convert ? convert(value) : value));
  });
  return node;
}

function operandsOf(s: Sequencer, node: Node): Operand[] | undefined {
  const { t, js, helper } = s.cx;

  const field = <H extends object>(
    holder: H,
    key: keyof H,
    convert?: Operand["convert"],
  ): Operand[] => {
    const value = holder[key];
    // Holes, private names, `super` and the like are not evaluated.
    if (
      !t.isNode(value) ||
      !t.isExpression(value) ||
      /^(Super|Import|JSXEmptyExpression)$/.test(value.type)
    ) {
      return [];
    }
    // The cast is safe: the field held an expression, so it can hold another.
    return [{ node: value, convert, replace: (next) => void (holder[key] = next as H[keyof H]) }];
  };
  const asItems = (value: Expression) => t.arrayExpression([t.spreadElement(value)]);
  const asProperties = (value: Expression) => t.objectExpression([t.spreadElement(value)]);
  const asText = (value: Expression) =>
    t.templateLiteral(
      [t.templateElement({ raw: "" }), t.templateElement({ raw: "" }, true)],
      [value],
    );
  const list = (items: (Node | null)[], convert?: Operand["convert"]): Operand[] =>
    items.flatMap((item, index) =>
      item?.type === "SpreadElement"
        ? field(item, "argument", asItems)
        : field(items, index, convert),
    );
  const key = (member: Node): Operand[] =>
    "computed" in member && member.computed && "key" in member
      ? field(member, "key", (value) => js.call(helper("propertyKey"), value))
      : [];
  /** A class takes its name from a computed key, which has been saved by then. */
  const underKey = (property: ObjectProperty) => (value: Expression) =>
    property.computed && isAnonymous(unwrapped(value)) && t.isExpression(property.key)
      ? namedAs(s.cx, value, t.cloneNode(property.key))
      : value;
  const contained = (child: Node, put: (next: Node) => void): Operand[] => {
    if (child.type === "JSXExpressionContainer" || child.type === "JSXSpreadChild") {
      return field(child, "expression");
    }
    if (child.type !== "JSXElement" && child.type !== "JSXFragment") return [];
    return [{ node: child, replace: (next) => put(t.jsxExpressionContainer(next)) }];
  };
  const children = (parent: JSXElement | JSXFragment): Operand[] =>
    parent.children.flatMap((child, index) =>
      contained(child, (next) => Object.assign(parent.children, { [index]: next })),
    );

  /** A comment such as `webpackIgnore` must stay in the call, even if its argument is saved. */
  const keepingComments = (operand: Operand): Operand => {
    const { node: written } = operand;
    return {
      node: written.leadingComments ? { ...written, leadingComments: null } : written,
      replace: (next) => operand.replace(js.withCommentsOf(written, next)),
    };
  };

  /** The parts of a file's path that can vary. Its fixed text stays where a bundler can see it. */
  const partsOfPath = (operand: Operand): Operand[] => {
    const path = operand.node;
    if (isFixedUrl(s.cx, path)) return [];
    if (path.type === "TemplateLiteral") return list(path.expressions, asText);
    if (!isConcatenation(path)) return [keepingComments(operand)];
    const asAdded = (value: Expression) => js.binary(t.stringLiteral(""), "+", value);
    const right = field(path, "right", (value) => (s.isConstant(value) ? value : asAdded(value)));
    return [...field(path, "left").flatMap(partsOfPath), ...right];
  };

  if (isTypeWrapper(node)) return field(node, "expression");
  switch (node.type) {
    case "ArrayExpression":
      return list(node.elements);
    case "ObjectExpression":
      return node.properties.flatMap((property) =>
        property.type === "SpreadElement"
          ? field(property, "argument", asProperties)
          : [
              ...key(property),
              ...(property.type === "ObjectProperty"
                ? field(property, "value", underKey(property))
                : []),
            ],
      );
    case "TemplateLiteral":
      return list(node.expressions, asText);
    case "TaggedTemplateExpression":
      return [...field(node, "tag"), ...list(node.quasi.expressions)];
    case "CallExpression":
    case "NewExpression":
      if (!isFileReference(s.cx, node)) return [...field(node, "callee"), ...list(node.arguments)];
      return list(node.arguments).flatMap(partsOfPath);
    case "ImportExpression":
      return [...field(node, "source").flatMap(partsOfPath), ...field(node, "options")];
    case "MemberExpression":
      return [...field(node, "object"), ...(node.computed ? field(node, "property") : [])];
    case "BinaryExpression":
      return [...field(node, "left"), ...field(node, "right")];
    case "UnaryExpression":
    case "UpdateExpression":
    case "AwaitExpression":
      return field(node, "argument");
    case "ClassExpression":
    case "ClassDeclaration":
      return [...field(node, "superClass"), ...node.body.body.flatMap(key)];
    case "JSXFragment":
      return children(node);
    case "JSXElement":
      return [
        ...node.openingElement.attributes.flatMap((attribute) => {
          if (attribute.type === "JSXSpreadAttribute") {
            return field(attribute, "argument", asProperties);
          }
          return attribute.value
            ? contained(attribute.value, (value) => Object.assign(attribute, { value }))
            : [];
        }),
        ...children(node),
      ];
    default:
      return undefined;
  }
}
