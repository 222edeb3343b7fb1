/** All that the label rules need to know of a statement. */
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
  /** Of a label, or the one that a jump names. */
  name?: string;
  /** What the head of a `for…of` declares with `const`, `let` or `var`. */
  declares?: "placeholder" | "pattern";
  /** Put there by a tool, such as coverage. */
  generated?: boolean;
}

/** For each jump, the label that it names, or else the nearest loop or switch that takes it. */
export function findJumps<N>(body: readonly N[], shapeOf: (statement: N) => Shape<N>): Map<N, N> {
  const targets = new Map<N, N>();
  const enclosing: { statement: N; shape: Shape<N> }[] = [];
  const takes = (jump: Shape<N>, { kind, name }: Shape<N>): boolean =>
    jump.name
      ? kind === "label" && name === jump.name
      : kind === "loop" || (kind === "switch" && jump.kind === "break");
  const visit = (statement: N): void => {
    const shape = shapeOf(statement);
    if (shape.kind === "break" || shape.kind === "continue") {
      const target = enclosing.filter((candidate) => takes(shape, candidate.shape)).pop();
      if (target) targets.set(statement, target.statement);
    }
    enclosing.push({ statement, shape });
    shape.parts.forEach(visit);
    enclosing.pop();
  };
  body.forEach(visit);
  return targets;
}
