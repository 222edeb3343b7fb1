/** What the label rules need to know of a statement, whichever parser made its node, an `N`. */
export interface Shape<N> {
  kind:
    | "label"
    | "expression"
    | "declaration"
    | "empty"
    | "braces"
    | "if"
    | "switch"
    | "case"
    | "loop"
    | "break"
    | "continue"
    | "other";
  /** The statements or `case`s directly inside it, in source order. */
  parts: readonly N[];
  /** The name of a label, or the label that a `break` or `continue` names. */
  name?: string;
  /** What the head of a `for…of` declares with `const`, `let` or `var`. */
  declares?: "placeholder" | "pattern";
  /** True if a tool added the statement, as coverage adds its counters. */
  generated?: boolean;
}

/** Maps each `break` and `continue` to the label that it names, or else to its loop or switch. */
export function findJumps<N>(body: readonly N[], shapeOf: (statement: N) => Shape<N>): Map<N, N> {
  const targets = new Map<N, N>();
  const enclosing: { statement: N; shape: Shape<N> }[] = [];
  const isTargetOf = (jump: Shape<N>, { kind, name }: Shape<N>): boolean =>
    jump.name
      ? kind === "label" && name === jump.name
      : kind === "loop" || (kind === "switch" && jump.kind === "break");
  const visit = (statement: N): void => {
    const shape = shapeOf(statement);
    if (shape.kind === "break" || shape.kind === "continue") {
      const target = enclosing.filter((candidate) => isTargetOf(shape, candidate.shape)).pop();
      if (target) targets.set(statement, target.statement);
    }
    enclosing.push({ statement, shape });
    shape.parts.forEach(visit);
    enclosing.pop();
  };
  body.forEach(visit);
  return targets;
}
