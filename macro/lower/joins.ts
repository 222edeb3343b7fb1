// A join point is code that several paths reach, such as what follows an `if` that has a bind in
// it. Copying that code into each path would make the output grow exponentially. So it becomes a
// function, whose parameters are the variables that a path may have changed:
//
//   if (c) { x: xs; n = x; }      const _rest = (n) => pure n;
//   pure: n;                      if (c) bind x ← xs { n = x; return _rest(n); }
//                                 return _rest(n);
import type { Statement, SwitchStatement } from "@babel/types";
import { completes } from "../syntax/statements.js";
import type { Lowering, Continuation } from "./interfaces.js";

interface Join {
  next: Continuation;
  /** The function's declaration, or nothing if no path jumps to it. */
  declaration(): Statement[];
}

/** Calls `lower` with a form of `next` that many paths may go to, making a join point if needed. */
export function withJoin(
  lowering: Lowering,
  statement: Statement,
  next: Continuation,
  lower: (after: Continuation) => Statement[],
): Statement[] {
  if (next.repeatable) return lower(next);
  const join = joinOf(lowering, "rest", statement, lowering.locals.changedBy([statement]), () =>
    next.emit(),
  );
  const statements = lower(join.next);
  return [...join.declaration(), ...statements];
}

function joinOf(
  lowering: Lowering,
  hint: string,
  origin: Statement,
  changed: string[],
  lower: () => Statement[],
): Join {
  const { cx, locals, block, regions } = lowering;
  const { js } = cx;
  const name = cx.fresh(hint);
  const body = lowering.deeper(origin, lower);
  const parameters = [...new Set([...changed, ...locals.changedBy(body)])];
  locals.startsWithOwnCopies(body);
  let reached = false;
  const emit = (): Statement[] => {
    reached = true;
    return [js.return(js.call(name, ...parameters))];
  };
  return {
    next: { emit, repeatable: true, regions },
    declaration: () =>
      reached ? [js.declare("const", name, js.arrow(parameters, body, block.async))] : [],
  };
}

/** Keeps the `switch` itself. A case that the one before falls through to becomes a join point. */
export function lowerSwitch(
  lowering: Lowering,
  statement: SwitchStatement,
  after: Continuation,
): Statement[] {
  const { t, js } = lowering.cx;
  const changed = lowering.locals.changedBy([statement]);
  const clauses = statement.cases.filter(({ consequent }) => consequent.length > 0);
  const fallsThrough = clauses.map(({ consequent }) => completes(consequent));
  const joins: Join[] = [];
  let following = after;
  for (const [index, clause] of [...clauses.entries()].reverse()) {
    const next = following;
    const lower = () => lowering.list(clause.consequent, next);
    if (fallsThrough[index - 1]) {
      const join = joinOf(lowering, "case", statement, changed, lower);
      joins.push(join);
      following = join.next;
      clause.consequent = following.emit();
    } else clause.consequent = [t.blockStatement(lower())];
  }
  const lowered = js.at(statement, t.switchStatement(statement.discriminant, statement.cases));
  return [...joins.flatMap((join) => join.declaration()), lowered, ...lowering.goTo(after)];
}
