// The macro's errors and warnings, for the type checker and ESLint to show.
import { createRequire } from "node:module";
import { NAMES_MACRO } from "./files.js";
import type * as Finder from "./find-problems.js";

export type Problem = Finder.Problem;

/** An editor asks again after each edit of any file, so each file's last answer is kept. */
const latest = new Map<string, { text: string; problems: Problem[] }>();

/** `filename` is absolute, and `text` has no byte order mark. */
export function problemsIn(text: string, filename: string): Problem[] {
  if (!NAMES_MACRO.test(text)) return [];
  const known = latest.get(filename);
  if (known?.text === text) return known.problems;
  // Babel is slow to load, so it waits for the first file that needs it.
  const { findProblems }: typeof Finder = createRequire(__filename)("./find-problems.js");
  const problems = findProblems(text, filename);
  latest.set(filename, { text, problems });
  return problems;
}
