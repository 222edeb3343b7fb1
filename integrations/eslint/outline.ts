// What a file's blocks mean beyond JavaScript: all that a fix can change without its rule knowing.
import type { SourceCode } from "eslint";
import { findBlocks } from "./blocks.js";
import { boundNames, takes } from "./scopes.js";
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
  ).sort((a, b) => a.reach[0] - b.reach[0]);
  const reads = new Map<string, number>();
  for (const reference of source.scopeManager.scopes.flatMap(({ references }) => references)) {
    const { name } = reference.identifier;
    const namesakes = bound.filter((candidate) => candidate.name === name);
    if (namesakes.length === 0) continue;
    const nearest = namesakes.map((candidate) => takes(candidate, reference)).lastIndexOf(true);
    const key = `${name} ${nearest}`;
    reads.set(key, (reads.get(key) ?? 0) + 1);
  }
  return { shape: JSON.stringify(shapes.map((shape) => JSON.stringify(shape)).sort()), reads };
}

/** A fix may drop a read. One that now finds another variable shows as that variable's gain. */
export function meansTheSame(before: Outline, after: Outline): boolean {
  return (
    before.shape === after.shape &&
    [...after.reads].every(([key, count]) => count <= (before.reads.get(key) ?? 0))
  );
}
