import fc from "fast-check";
import { compare, sourcesOf } from "./harness.mjs";
import { programs } from "./programs.mjs";

/** Compares random programs. Gives how they ended, and the shrunk case if one disagreed. */
export async function search({ seed, numRuns, sabotage, shrink = true }) {
  const counts = { agreed: 0, refused: 0, "too long": 0 };
  const property = fc.asyncProperty(programs, async (program) => {
    counts[await compare(sourcesOf(program), sabotage)]++;
  });
  const { failed, counterexample, errorInstance } = await fc.check(property, {
    seed,
    numRuns,
    endOnFailure: !shrink,
  });
  return {
    counts,
    failure: failed ? { sources: sourcesOf(counterexample[0]), error: errorInstance } : undefined,
  };
}
