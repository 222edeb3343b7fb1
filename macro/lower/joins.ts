// A join point is code that several paths reach. It becomes a function, never a copy, and takes
// the variables that a path may have changed as parameters.
import type { Statement, SwitchStatement } from "@babel/types";
import { completes } from "../syntax/statements.js";
import type { Lowering, Next } from "./state.js";

interface Join {
  next: Next;
  /** The function, or nothing if no path turned out to reach it. */
  declaration(): Statement[];
}

/** Lowers `statement` with a `next` that it may go to any number of times. */
export function withJoin(
  lowering: Lowering,
  statement: Statement,
  next: Next,
  lower: (after: Next) => Statement[],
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
  locals.settle(body);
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

/** The switch stays, and a case that another falls into becomes a join point. */
export function lowerSwitch(
  lowering: Lowering,
  statement: SwitchStatement,
  after: Next,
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
