// A bind over `range(…)` in a search (see `./search.ts`). Most items of a backtracking search fail
// a guard, and `flatMap` would allocate for each of them. So the items are tried in a plain loop,
// which returns only when one gives a result. `_scanOn` pairs that result with a way to resume the
// loop.
//
//   x: range(n);      const _from = (_index, _end) => {
//   guard: test;        while (_index < _end) {
//   rest                  const x = _index++;
//                         if (!test) continue;
//                         const _found = rest;
//                         if (_found !== _nothing) return _scanOn(_found, _from, _index, _end);
//                       }
//                       return _nothing;
//                     };
//                     return _scan(_from, 0, _rangeEnd(n));
import type { CallExpression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { rewriteLists } from "../syntax/statements.js";
import { counterFor } from "./range-counter.js";

export function emitRangeInSearch(
  cx: Context,
  locals: Locals,
  { target, mutable }: Bind,
  range: CallExpression,
  rest: Statement[],
): Statement[] {
  const { t, js, helper, fresh } = cx;
  const { before, first, limit, itemAt } = counterFor(cx, range, (role) =>
    fresh(role.toLowerCase()),
  );
  const [from, index, end] = [fresh("from"), fresh("index"), fresh("end")];

  // Rewrites each `return` of the continuation for its place in the loop. A plain `continue` is
  // safe, because lowering has left no `return` inside another loop or a `try`.
  const inLoop = (statement: Statement): Statement[] => {
    if (statement.type !== "ReturnStatement") {
      return [rewriteLists(cx, statement, (list) => list.flatMap(inLoop))];
    }
    const { argument } = statement;
    if (!argument || t.isNodesEquivalent(argument, helper("nothing"))) {
      return js.commented(statement, [t.continueStatement()]);
    }
    const found = fresh("found");
    const more = js.return(js.call(helper("scanOn"), found, from, index, end));
    return js.commented(statement, [
      js.at(statement, js.declare("const", found, argument)),
      js.if(js.binary(found, "!==", helper("nothing")), [more]),
      t.continueStatement(),
    ]);
  };
  const item = itemAt?.(js.increment(index)) ?? js.increment(index);
  const body = [
    target ? js.declare(mutable ? "let" : "const", target, item) : js.run(js.increment(index)),
    ...locals.startsWithOwnCopies(rest.flatMap(inLoop)),
  ];
  if (t.isContinueStatement(body.at(-1))) body.pop();
  const loop = t.whileStatement(js.binary(index, "<", end), t.blockStatement(body));
  return [
    ...before.map(([name, value]) => js.declare("const", name, value)),
    js.declare("const", from, js.arrow([index, end], [loop, js.return(helper("nothing"))])),
    js.return(js.at(range, js.call(helper("scan"), from, first, limit))),
  ];
}
