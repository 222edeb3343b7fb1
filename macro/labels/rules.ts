// Decides what each label of a labelled block means:
//
//   x: xs;                      a short bind
//   x: for (const _ of xs);     a long bind, which may also have a pattern or a body
//   guard: test;  pure: value;  the two keywords
//   outer: while (…) { … }      an ordinary label, if a `break` or `continue` names it
//
// The macro, the ESLint plugin and the TypeScript plugin all use these rules, so they cannot
// disagree. Each has its own kind of syntax tree, `N`, and describes a statement as a `Shape`.
import { findJumps, type Shape } from "./shape.js";

/** The name that declares nothing when it is a bind's label, or stands in a bind's pattern. */
export const PLACEHOLDER = "_";

export interface Bind<N> {
  kind: "bind";
  /** Whether the label declares its name. */
  isNamed: boolean;
  /** Whether it is the last statement, so that its value is the block's result. */
  isTail: boolean;
  /** The names that the bind declares are visible from after its source to the end of this node. */
  scope: N;
  /** Set for a long bind, which is written as a `for…of`. */
  loop?: {
    node: N;
    hasPattern: boolean;
    /** Runs before the rest of the block. Absent if it is empty. */
    body?: N;
    /** A `break` or `continue` aimed at the bind, which is an error. */
    jump?: N;
  };
}

/**
 * A label that is a build error. An editor treats it as half typed, and still reads what follows.
 */
export interface Invalid<N> {
  kind: "invalid";
  code: "unknown-label" | "keyword-needs-expression" | "object-after-label";
  isNamed: boolean;
  scope: N;
}

export type Label<N> =
  | Bind<N>
  | { kind: "guard" | "pure" }
  /** An ordinary label, which a `break` or `continue` names. */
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
      // If a long bind's body is another bind, with no braces, the two have the same scope.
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

  /** The statements of `body`, without the empty ones and those that a tool has added. */
  function writtenIn(body: N): N[] {
    const shape = shapeOf(body);
    return (shape.kind === "braces" ? shape.parts : [body]).filter((statement) => {
      const { kind, generated } = shapeOf(statement);
      return kind === "braces" || (kind !== "empty" && !generated);
    });
  }

  /**
   * True if the user may have meant an object: `{}`, `{ x, y }` and `{ x: 1 }` parse as statements.
   */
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
