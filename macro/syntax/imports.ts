import type { NodePath } from "@babel/core";
import type { CallExpression, Node, OptionalCallExpression } from "@babel/types";
import { unwrapped } from "./nodes.js";

export type Binding = NonNullable<ReturnType<NodePath["scope"]["getBinding"]>>;

export interface Import {
  source: string;
  /** The export's name, or `*` for the whole module. */
  name: string;
  style: "import" | "require";
}

/** What `binding` holds, if it is an `import` or a plain `require`. */
export function importOf({ path, identifier, constant }: Binding): Import | undefined {
  const { node, parent } = path;
  if (parent.type === "ImportDeclaration") {
    const name =
      node.type === "ImportSpecifier"
        ? keyName(node.imported)
        : node.type === "ImportDefaultSpecifier"
          ? "default"
          : "*";
    return name ? { source: parent.source.value, name, style: "import" } : undefined;
  }
  if (node.type !== "VariableDeclarator" || !constant) return undefined;
  const source = requiredSource(withoutCounters(node.init));
  if (source === undefined) return undefined;
  if (node.id === identifier) return { source, name: "*", style: "require" };
  const name = keyOf(node.id, identifier);
  return name ? { source, name, style: "require" } : undefined;
}

/** The key that an object pattern declares `identifier` under, with no default. */
export function keyOf(pattern: Node, identifier: Node): string | undefined {
  for (const property of pattern.type === "ObjectPattern" ? pattern.properties : []) {
    if (property.type === "ObjectProperty" && property.value === identifier && !property.computed) {
      return keyName(property.key);
    }
  }
  return undefined;
}

/** Coverage turns `value` into `(counter++, value)`. */
export function withoutCounters(node: Node | null | undefined): Node | undefined {
  return (
    (node?.type === "SequenceExpression" && !node.loc ? node.expressions.at(-1) : node) ?? undefined
  );
}

/** The `m.f` of `(0, m.f)`, which is how a call of an import reads once it is CommonJS. */
export function withoutReceiver(node: Node): Node {
  const [zero, value, extra] = node.type === "SequenceExpression" ? node.expressions : [];
  return zero?.type === "NumericLiteral" && value && !extra ? value : node;
}

export function calleeOf({ callee }: CallExpression | OptionalCallExpression): Node {
  return unwrapped(withoutReceiver(unwrapped(callee)));
}

/** The name after the dot of `node`, or the string in its brackets. */
export function memberName(node: Node): string | undefined {
  if (node.type !== "MemberExpression" && node.type !== "OptionalMemberExpression") {
    return undefined;
  }
  return node.computed && node.property.type !== "StringLiteral"
    ? undefined
    : keyName(node.property);
}

function keyName(key: Node): string | undefined {
  return key.type === "Identifier"
    ? key.name
    : key.type === "StringLiteral"
      ? key.value
      : undefined;
}

function requiredSource(node: Node | undefined): string | undefined {
  if (node?.type !== "CallExpression") return undefined;
  const callee = calleeOf(node);
  const name = callee.type === "Identifier" ? callee.name : memberName(callee);
  const [source] = node.arguments;
  // What TypeScript puts around a default or a namespace import.
  if (name === "__importDefault" || name === "__importStar") return requiredSource(source);
  const isRequire = callee.type === "Identifier" && name === "require";
  return isRequire && source?.type === "StringLiteral" ? source.value : undefined;
}
