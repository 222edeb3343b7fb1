// Lowers a `try` that has a bind in it. The `try`, `catch` and `finally` parts each become a
// function. Each ends in `leave`, so that the code after the statement runs outside the `try`:
//
//   return _attempt(
//     _M,
//     () => _M.flatMap(source, (x) => _leave(_M, () => _rest())),
//     (error) => _leave(_M, () => _rest()),
//     () => { cleanUp(); return _leave(_M); },
//   );
import type { BlockStatement, Statement, TryStatement } from "@babel/types";
import type { Lowering, Continuation } from "./interfaces.js";

export function lowerTry(
  lowering: Lowering,
  statement: TryStatement,
  after: Continuation,
): Statement[] {
  const { t, js, helper } = lowering.cx;
  const { dictionary } = lowering;
  const { block, handler, finalizer } = statement;

  const parts = lowering.inRegion(() => {
    const part = ({ body }: BlockStatement, next: Continuation) =>
      js.arrow(
        [],
        lowering.deeper(statement, () => lowering.list(body, next)),
      );
    // After a `finally`, the runtime goes on with whatever was under way: a value, a jump or a
    // throw.
    const afterFinally: Continuation = {
      emit: () => [js.return(js.call(helper("leave"), dictionary))],
      repeatable: true,
      regions: lowering.regions,
    };
    const tried = part(block, after);
    const caught = handler && part(handler.body, after);
    if (caught && handler.param) caught.params = [handler.param];
    return [tried, caught ?? js.undefined(), ...(finalizer ? [part(finalizer, afterFinally)] : [])];
  });
  return [
    js.return(
      js.at(statement, t.callExpression(helper("attempt"), [t.identifier(dictionary), ...parts])),
    ),
  ];
}
