// An outline sums up what a rule cannot see in a file's blocks: which labels they have, and which bind
// each name refers to. A fix that changes the outline may change a result.
import type { SourceCode } from "eslint";
import { findBlocks } from "./blocks.js";
import { boundNames, isReadOf } from "./scopes.js";
import { contentsOf } from "./steps.js";

export interface Outline {
  /** Each block's kind and steps. Not their order, since a fix may swap two branches. */
  shape: string;
  /** How often each bound name is read, and how often that name means something else. */
  reads: Map<string, number>;
}

export function outlineOf(source: SourceCode): Outline {
  const blocks = findBlocks(source).map((block) => ({ block, steps: contentsOf(block).steps }));
  const shapes = blocks.map(({ block, steps }) => [
    block.async,
    block.generator,
    steps.map(({ kind, statement, isTail }) => `${kind} ${statement.label.name} ${isTail}`).sort(),
    boundNames(source, steps)
      .map(({ name }) => name)
      .sort(),
  ]);

  const bound = boundNames(
    source,
    blocks.flatMap(({ steps }) => steps),
  ).sort((a, b) => a.visibleIn[0] - b.visibleIn[0]);
  const reads = new Map<string, number>();
  for (const reference of source.scopeManager.scopes.flatMap(({ references }) => references)) {
    const { name } = reference.identifier;
    const sameName = bound.filter((candidate) => candidate.name === name);
    if (sameName.length === 0) continue;
    const nearest = sameName.map((candidate) => isReadOf(candidate, reference)).lastIndexOf(true);
    const key = `${name} ${nearest}`;
    reads.set(key, (reads.get(key) ?? 0) + 1);
  }
  return { shape: JSON.stringify(shapes.map((shape) => JSON.stringify(shape)).sort()), reads };
}

/**
 * Counts may fall, since a fix may remove a read. A count that rises means that a name has come to
 * refer to a different variable.
 */
export function meansTheSame(before: Outline, after: Outline): boolean {
  return (
    before.shape === after.shape &&
    [...after.reads].every(([key, count]) => count <= (before.reads.get(key) ?? 0))
  );
}
