// A `try` around a bind becomes a function for each of its parts. Like a loop's round, each ends in
// `leave`, so that what follows the statement runs outside it:
//
//   return _attempt(
//     _M,
//     () => _M.flatMap(source, (x) => _leave(_M, () => _rest())),
//     (error) => _leave(_M, () => _rest()),
//     () => { cleanUp(); return _leave(_M); },
//   );
import type { BlockStatement, Statement, TryStatement } from "@babel/types";
import type { Lowering, Next } from "./state.js";

export function lowerTry(lowering: Lowering, statement: TryStatement, after: Next): Statement[] {
  const { t, js, helper } = lowering.cx;
  const { dictionary } = lowering;
  const { block, handler, finalizer } = statement;

  const parts = lowering.inRegion(() => {
    const part = ({ body }: BlockStatement, next: Next) =>
      js.arrow(
        [],
        lowering.deeper(statement, () => lowering.list(body, next)),
      );
    const resumes: Next = {
      emit: () => [js.return(js.call(helper("leave"), dictionary))],
      repeatable: true,
      regions: lowering.regions,
    };
    const tried = part(block, after);
    const caught = handler && part(handler.body, after);
    if (caught && handler.param) caught.params = [handler.param];
    return [tried, caught ?? js.undefined(), ...(finalizer ? [part(finalizer, resumes)] : [])];
  });
  return [
    js.return(
      js.at(statement, t.callExpression(helper("attempt"), [t.identifier(dictionary), ...parts])),
    ),
  ];
}
