// What the labels of a block mean, for the macro, ESLint and TypeScript alike. Each has a tree of
// its own, and describes its statements as `Shape`s.
import { findJumps, type Shape } from "./shape.js";

/** In a label or a pattern, it declares nothing. */
export const PLACEHOLDER = "_";

export interface Bind<N> {
  kind: "bind";
  /** Whether the label declares its name. */
  isNamed: boolean;
  /** Whether it is the last statement, so that its value is the block's result. */
  isTail: boolean;
  /** Its names are visible from the end of its source to the end of this node. */
  scope: N;
  /** Of a long bind. */
  loop?: {
    node: N;
    hasPattern: boolean;
    /** Runs before the rest of the block. Absent if it is empty. */
    body?: N;
    /** A `break` or `continue` aimed at the bind, which is an error. */
    jump?: N;
  };
}

/** An error. An editor reads on, as if the label stood alone on its line, half typed. */
export interface Invalid<N> {
  kind: "invalid";
  code: "unknown-label" | "keyword-needs-expression" | "object-after-label";
  isNamed: boolean;
  scope: N;
}

export type Label<N> =
  | Bind<N>
  | { kind: "guard" | "pure" }
  /** An ordinary label, which a jump names. */
  | { kind: "target" }
  | Invalid<N>;

export interface Labels<N> {
  /** Every labelled statement of the block's own code, in source order. */
  labels: Map<N, Label<N>>;
  /** The statements that the block may end with. */
  last: Set<N>;
}

/** Reads the labels in `block`, the braces of a labelled block. */
export function readLabels<N>(block: N, shapeOf: (statement: N) => Shape<N>): Labels<N> {
  const labels = new Map<N, Label<N>>();
  const last = new Set<N>();
  const jumps = [...findJumps([block], shapeOf)];

  function read(statement: N, scope: N, isLast: boolean): void {
    const { kind, parts } = shapeOf(statement);
    const [body] = parts;
    if (isLast) last.add(statement);
    if (kind === "label" && body) {
      const label = meaningOf(statement, body, scope, isLast);
      labels.set(statement, label);
      if (label.kind === "target") read(body, body, false);
      if (label.kind === "invalid") read(body, scope, isLast);
      // A bind that is the unbraced body of another reaches as far as that one does.
      if (label.kind === "bind" && label.loop?.body) read(label.loop.body, scope, isLast);
    } else if (kind === "braces" || kind === "case") {
      const end = kind === "braces" && isLast ? writtenIn(statement).pop() : undefined;
      for (const part of parts) read(part, statement, part === end);
    } else {
      for (const part of parts) read(part, part, isLast && kind === "if");
    }
  }

  function meaningOf(statement: N, node: N, scope: N, isLast: boolean): Label<N> {
    const { name } = shapeOf(statement);
    const { kind, declares, parts } = shapeOf(node);
    const keyword = name === "guard" || name === "pure" ? name : undefined;
    const isNamed = !keyword && name !== PLACEHOLDER;
    const bind: Bind<N> = { kind: "bind", isNamed, isTail: isLast, scope };
    if (kind === "expression") return keyword ? { kind: keyword } : bind;

    const body = declares && parts.find((part) => writtenIn(part).length > 0);
    const isBindLoop = declares === "placeholder" || (declares === "pattern" && !body);
    if (isBindLoop && !keyword) {
      const jump = jumps.find(([, target]) => unlabelled(target) === node)?.[0];
      const loop = { node, hasPattern: declares === "pattern", body, jump };
      return { ...bind, isTail: isLast && !body, loop };
    }
    if (!isBindLoop && jumps.some(([, target]) => target === statement)) return { kind: "target" };
    const misused = keyword ? "keyword-needs-expression" : "unknown-label";
    const code = kind === "braces" && looksLikeObject(node) ? "object-after-label" : misused;
    return { kind: "invalid", code, isNamed, scope };
  }

  /** What the user wrote in a body, whether or not it has braces. */
  function writtenIn(body: N): N[] {
    const shape = shapeOf(body);
    return (shape.kind === "braces" ? shape.parts : [body]).filter((statement) => {
      const { kind, generated } = shapeOf(statement);
      return kind === "braces" || (kind !== "empty" && !generated);
    });
  }

  /** `{}`, `{ x, y }` and `{ x: 1 }` all parse as statements. */
  function looksLikeObject(braces: N): boolean {
    const [only, second] = writtenIn(braces);
    return !second && (!only || shapeOf(unlabelled(only)).kind !== "declaration");
  }

  function unlabelled(statement: N): N {
    const { kind, parts } = shapeOf(statement);
    return kind === "label" && parts[0] ? unlabelled(parts[0]) : statement;
  }

  read(block, block, true);
  return { labels, last };
}
