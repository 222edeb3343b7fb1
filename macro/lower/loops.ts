// Lowers a loop that contains a bind. The code after a bind is a callback, which cannot `continue`
// or `break`. So the loop becomes a function that runs one round, and ends by calling the helper
// `again` or `leave`. `runtime/control/loop.ts` runs the rounds without growing the stack.
//
//   for (let i = 0; i < n; i++) { x: source; }
//   rest
//
//   let i = 0;
//   const _round = (i) => {
//     if (!(i < n)) return _leave(_M, () => rest);
//     return _M.flatMap(source, (x) => _again(_M, () => _next(i)));
//   };
//   const _next = (i) => { i++; return _round(i); };
//   return _repeat(_M, () => _round(i));
import type { Expression, ForXStatement, Loop, Statement } from "@babel/types";
import { assignLoopTarget } from "../syntax/loop-target.js";
import { listOf } from "../syntax/statements.js";
import { guardLoopSource } from "./dead-zone.js";
import type { Lowering, Continuation } from "./interfaces.js";

export function lowerLoop(lowering: Lowering, loop: Loop, after: Continuation): Statement[] {
  const { cx, locals, dictionary } = lowering;
  const { t, js, helper } = cx;
  const { async } = lowering.block;
  const init = loop.type === "ForStatement" ? loop.init : undefined;
  // JavaScript gives each round its own copy of a `let` in the head, which closures can observe. So
  // these are always parameters of the round, even if the monad does not branch.
  const perRound = t.isVariableDeclaration(init, { kind: "let" })
    ? Object.keys(t.getBindingIdentifiers(init))
    : [];
  const variables = [...new Set([...perRound, ...locals.changedBy([loop])])];

  const round = cx.fresh("round");
  const position = t.isForXStatement(loop) ? [cx.fresh("position")] : [];
  const parameters = [...position, ...variables];
  const jump = (name: string): Statement => js.return(js.call(name, ...parameters));
  const fn = (name: string, body: Statement[]): Statement =>
    js.declare("const", name, js.arrow(parameters, locals.startsWithOwnCopies(body), async));
  const leaveUnless = (test: Expression): Statement => js.if(js.not(test), lowering.goTo(after));

  const functions = lowering.inRegion(() => {
    const between =
      loop.type === "DoWhileStatement"
        ? [leaveUnless(loop.test)]
        : loop.type === "ForStatement" && loop.update
          ? [js.run(loop.update)]
          : [];
    const next = between.length > 0 ? cx.fresh("next") : round;
    const again: Continuation = {
      emit: () => [
        lowering.hasEmptyStack
          ? jump(next)
          : js.return(js.call(helper("again"), dictionary, js.arrow([], [jump(next)]))),
      ],
      repeatable: true,
      regions: lowering.regions,
    };
    lowering.continuesAt(loop, again);

    const [at] = position;
    let head: Statement[] = [];
    if (at && t.isForXStatement(loop)) {
      const advance = js.at(loop.right, js.method(at, "next"));
      head = [
        js.run(js.assign(at, isAsyncLoop(loop) ? t.awaitExpression(advance) : advance)),
        leaveUnless(t.identifier(at)),
        assignLoopTarget(cx, loop.left, js.member(at, "value")),
      ];
    } else if (
      "test" in loop &&
      loop.type !== "DoWhileStatement" &&
      loop.test &&
      !t.isBooleanLiteral(loop.test, { value: true })
    ) {
      head = [leaveUnless(loop.test)];
    }
    const body = lowering.deeper(loop, () => lowering.list(listOf(loop.body), again));
    return [
      fn(round, [...head, ...body]),
      ...(between.length > 0 ? [fn(next, [...between, jump(round)])] : []),
    ];
  });

  const first = js.arrow(position, [jump(round)]);
  const start = t.isForXStatement(loop)
    ? js.at(
        loop.right,
        js.call(
          helper(isAsyncLoop(loop) ? "eachAsync" : "each"),
          dictionary,
          itemsOf(lowering, loop),
          first,
        ),
      )
    : js.call(helper(lowering.emitter.hasPlainJumps ? "block" : "repeat"), dictionary, first);
  return [
    ...(init ? [init.type === "VariableDeclaration" ? init : js.run(init)] : []),
    ...functions,
    ...(t.isForXStatement(loop) ? guardLoopSource(cx, loop) : []),
    js.return(start),
  ];
}

function isAsyncLoop(loop: ForXStatement): boolean {
  return loop.type === "ForOfStatement" && loop.await;
}

function itemsOf({ cx }: Lowering, loop: ForXStatement): Expression {
  return loop.type === "ForInStatement" ? cx.js.call(cx.helper("keys"), loop.right) : loop.right;
}
