// In a search, a range is scanned in a loop of the block's own, so a failed guard builds nothing:
//
//   const _from = (_index, _end) => {
//     while (_index < _end) {
//       const x = _index++;
//       if (!test) continue;
//       const _found = …;
//       if (_found !== _nothing) return _scanOn(_found, _from, _index, _end);
//     }
//     return _nothing;
//   };
//   return _scan(_from, 0, _rangeEnd(n));
import type { CallExpression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind } from "../ir.js";
import type { Locals } from "../lower/locals.js";
import { rewriteLists } from "../syntax/statements.js";
import { countOf } from "./counting.js";

export function scan(
  cx: Context,
  locals: Locals,
  { target, mutable }: Bind,
  range: CallExpression,
  rest: Statement[],
): Statement[] {
  const { t, js, helper, fresh } = cx;
  const { before, first, limit, itemAt } = countOf(cx, range, (role) => fresh(role.toLowerCase()));
  const [from, index, end] = [fresh("from"), fresh("index"), fresh("end")];

  // Lowering has taken every `return` out of loops and `try`s.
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
