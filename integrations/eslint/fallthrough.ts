// `pure:` ends a block as `return` does, and a bind of a failure as `throw` does. ESLint's control flow
// analysis goes on past both, so `no-fallthrough` reports the next `case`. This tracks the same code
// paths, and ends them at those steps.
import type { Rule } from "eslint";
import type { Node, SwitchCase } from "estree";
import type { Step } from "./steps.js";

type Segment = Rule.CodePathSegment;

/** As one of these is left, ESLint has not yet marked the code after it as unreachable. */
const JUMP = /^(Return|Throw)Statement$/;

/** Listeners that call `onClosed` with each `case` that the one before it cannot fall into. */
export function watchCases(
  steps: Step[],
  ending: Step[],
  onClosed: (clause: SwitchCase) => void,
): Rule.RuleListener {
  const exits = new Set<Node>(ending.map(({ statement }) => statement));
  const bindBodies = new Map<Node | undefined, Node>(
    steps.map(({ loop, statement }) => [loop?.body, statement]),
  );
  // The segments that end in such a step.
  const cut = new Set<Segment>();
  const outer: Set<Segment>[] = [];
  let current = new Set<Segment>();

  /** Whether some path leads from the start of the function to here, through no such step. */
  function isReachable(): boolean {
    // A set also iterates what is added meanwhile.
    const found = new Set(current);
    for (const segment of found) {
      if (cut.has(segment)) continue;
      if (segment.prevSegments.length === 0) return true;
      for (const previous of segment.prevSegments) found.add(previous);
    }
    return false;
  }

  return {
    onCodePathStart() {
      outer.push(current);
      current = new Set();
    },
    onCodePathEnd: () => void (current = outer.pop() ?? current),
    onCodePathSegmentStart: (segment) => void current.add(segment),
    onCodePathSegmentEnd: (segment) => void current.delete(segment),
    ":statement:exit"(node: Rule.Node) {
      if (exits.has(node)) for (const segment of current) cut.add(segment);
      // Unlike a loop's body, a bind's cannot be skipped on the way to the next statement.
      const bind = bindBodies.get(node);
      if (bind && (JUMP.test(node.type) || !isReachable())) exits.add(bind);
    },
    "SwitchCase:exit"(clause) {
      const { parent } = clause;
      const cases = parent.type === "SwitchStatement" ? parent.cases : [];
      const next = cases[cases.indexOf(clause) + 1];
      if (next && !isReachable()) onClosed(next);
    },
  };
}
