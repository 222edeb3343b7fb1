// The scopes that are open at one point of the walk in `scopes.ts`, and what has been found so far.
import type { Node } from "@babel/types";
import { marksOf } from "../ir.js";
import type { Name, Scopes, Use, Variable } from "./variables.js";

interface Scope {
  variables: Map<string, Variable>;
  outer?: Scope;
}

function lookUp(scope: Scope | undefined, name: string): Variable | undefined {
  return scope && (scope.variables.get(name) ?? lookUp(scope.outer, name));
}

export class ScopeChain {
  readonly found: Scopes = { locals: [], useOf: new Map(), free: new Map(), freeWrites: new Set() };
  private scope: Scope = { variables: new Map() };
  private closureDepth = 0;

  inScope(walk: () => void): void {
    const outer = this.scope;
    this.scope = { variables: new Map(), outer };
    walk();
    this.scope = outer;
  }

  /** For code that runs later than the code around it: a function, or a class's field. */
  inClosure(walk: () => void): void {
    this.closureDepth++;
    walk();
    this.closureDepth--;
  }

  declare(name: string, declaration: Node, inner = this.closureDepth > 0): void {
    const earlier = this.scope.variables.get(name);
    // Of two functions with one name, the last is the one that exists.
    if (earlier && declaration.type === "FunctionDeclaration") earlier.declaration = declaration;
    // A second `var` is the same variable, but a second bind of a name makes a new one.
    if (earlier && !marksOf(declaration).rebinds) return;
    const hides = lookUp(this.scope.outer, name);
    const variable: Variable = { name, declaration, inner, hides, uses: [] };
    this.scope.variables.set(name, variable);
    if (!inner) this.found.locals.push(variable);
  }

  use(node: Name, role: Use["role"]): void {
    const { free, freeWrites, useOf } = this.found;
    const variable = lookUp(this.scope, node.name);
    if (!variable) {
      if (!free.has(node.name)) free.set(node.name, node);
      if (role === "write") freeWrites.add(node.name);
    } else if (!variable.inner) {
      const use = { node, role, inClosure: this.closureDepth > 0, variable };
      variable.uses.push(use);
      useOf.set(node, use);
    }
  }
}
