// Finds the names that the labels of enclosing blocks have bound at some point. Babel's scopes do
// not know them. Without this, a nested block would take a bound `range` or `Result` for the
// import.
import type { NodePath } from "@babel/core";
import type { Node } from "@babel/types";
import type { Label } from "../labels/rules.js";
import type { SourceFile } from "../babel/source-file.js";
import { isGenerated } from "../syntax/nodes.js";
import { listOf } from "../syntax/statements.js";
import { labelsOf } from "./labelled.js";

export class LabelNames {
  private readonly labels = new Map<Node, Label<Node>>();
  private readonly read = new Set<Node>();

  constructor(private readonly file: SourceFile) {}

  /** The names that binds have in scope at `path`, which stands inside `blocks`. */
  at(path: NodePath, blocks: Node[]): Set<string> {
    const names = new Set<string>();
    if (blocks.length === 0) return names;
    blocks.forEach((block) => this.readBlock(block));
    for (let at: NodePath | null = path; at; at = at.parentPath) {
      const { container, key, parentPath } = at;
      const earlier = Array.isArray(container) ? container.slice(0, Number(key)) : [];
      for (const node of earlier) this.add(names, node, true);
      // A long bind's names are in scope in its own pattern and body, but not in its source.
      if (parentPath?.isForOfStatement() && key !== "right") {
        this.add(names, parentPath.parent, false);
      }
    }
    return names;
  }

  private readBlock(block: Node): void {
    if (this.read.has(block) || !this.file.t.isFunction(block) || block.generator) return;
    this.read.add(block);
    for (const [node, label] of labelsOf(block.body).labels) this.labels.set(node, label);
  }

  /** Adds the names that `node` binds, and with `withBody`, those of binds in its unbraced body. */
  private add(names: Set<string>, node: Node, withBody: boolean): void {
    const label = this.labels.get(node);
    if (label?.kind !== "bind" || node.type !== "LabeledStatement") return;
    if (label.isNamed) names.add(node.label.name);
    if (node.body.type !== "ForOfStatement") return;
    const { left, body } = node.body;
    const declared = label.loop?.hasPattern ? this.file.t.getBindingIdentifiers(left) : {};
    for (const name of Object.keys(declared)) names.add(name);
    if (!withBody) return;
    for (const inner of isGenerated(body) ? listOf(body) : [body]) this.add(names, inner, true);
  }
}
