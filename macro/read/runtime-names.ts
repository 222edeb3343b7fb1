// Works out which export of the runtime an expression stands for, such as `Result` or
// `StateT(Seq)`. That is how the compiler identifies a dictionary, and so picks faster output and
// checks at build time.
import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import {
  importOf,
  keyOf,
  memberName,
  withoutCounters,
  withoutReceiver,
} from "../syntax/imports.js";
import { unwrapped } from "../syntax/nodes.js";

/** An export of the runtime, with its arguments if it is called. */
export interface RuntimeValue {
  name: string;
  args?: (RuntimeValue | undefined)[];
}

/** The subpaths that export dictionaries. No two of them share a name. */
const ENTRY_POINTS = ["runtime", "neverthrow", "effect"];

type Scope = NodePath["scope"];

/**
 * Answers for one call of the macro. It follows bindings, so a user's own `Result` is not mistaken.
 */
export class RuntimeNames {
  constructor(
    private readonly packageName: string,
    private readonly scope: Scope,
    /** Names that the labels of enclosing blocks have bound. */
    private readonly hidden: ReadonlySet<string>,
  ) {}

  isDeclared(name: string): boolean {
    return this.scope.getBinding(name) !== undefined;
  }

  isExport(expression: Node, name: string): boolean {
    const value = this.valueOf(expression);
    return value?.name === name && !value.args;
  }

  /** The module and name that `node` is imported as, from any package: `effect:Effect.fail`. */
  importedAs(node: Node): string | undefined {
    if (node.type === "MemberExpression") {
      const [object, name] = [this.importedAs(node.object), memberName(node)];
      return object && name && `${object}.${name}`.replace(":*.", ":");
    }
    const isVisible = node.type === "Identifier" && !this.hidden.has(node.name);
    const binding = isVisible ? this.scope.getBinding(node.name) : undefined;
    const imported = binding && importOf(binding);
    return imported && `${imported.source}:${imported.name}`;
  }

  /** For `err` after `const { err } = Result` or `const err = Result.err`: `Result`, and the key. */
  memberHeldBy(name: string): { owner: RuntimeValue | undefined; key: string } | undefined {
    const binding = this.hidden.has(name) ? undefined : this.scope.getBinding(name);
    const declarator = binding?.kind === "const" && binding.path.node;
    if (!declarator || declarator.type !== "VariableDeclarator") return undefined;
    const init = withoutCounters(declarator.init);
    const isWhole = declarator.id === binding.identifier;
    const object = !isWhole ? init : init?.type === "MemberExpression" && init.object;
    const key = isWhole ? init && memberName(init) : keyOf(declarator.id, binding.identifier);
    return object && key ? { owner: this.valueOf(object, binding.path.scope), key } : undefined;
  }

  /** Follows imports, `require`s, namespaces and `const` aliases. */
  valueOf(
    expression: Node,
    scope: Scope = this.scope,
    seen: readonly Node[] = [],
  ): RuntimeValue | undefined {
    const node = unwrapped(withoutReceiver(unwrapped(withoutCounters(expression) ?? expression)));
    if (node.type === "CallExpression") {
      const callee = this.valueOf(node.callee, scope, seen);
      if (!callee || callee.args) return undefined;
      return {
        name: callee.name,
        args: node.arguments.map((argument) => this.valueOf(argument, scope, seen)),
      };
    }
    if (node.type === "MemberExpression") {
      const name = memberName(node);
      return name && this.valueOf(node.object, scope, seen)?.name === "*" ? { name } : undefined;
    }
    if (node.type !== "Identifier" || this.hidden.has(node.name)) return undefined;

    const binding = scope.getBinding(node.name);
    if (!binding) return undefined;
    const imported = importOf(binding);
    if (imported) {
      const isOurs = ENTRY_POINTS.some(
        (entry) => imported.source === `${this.packageName}/${entry}`,
      );
      return isOurs ? { name: imported.name } : undefined;
    }
    const declarator = binding.path.node;
    if (binding.kind !== "const" || declarator.type !== "VariableDeclarator") return undefined;
    if (declarator.id.type !== "Identifier" || !declarator.init || seen.includes(declarator)) {
      return undefined;
    }
    return this.valueOf(declarator.init, binding.path.scope, [...seen, declarator]);
  }
}
