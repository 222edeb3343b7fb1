// Lets an async block over Task be stopped. At a bind, which is a statement, the block just returns.
// But an `await` may stand inside an expression, which only an exception can leave. So there the stop
// is thrown, and this pass sees to it that no code can keep it. A `try` that cannot pause is left alone.
//
//   await x                 _run.throwIfStopped(await _run.stoppableOperand(x))
//   for await (… of xs)     for await (… of _run.iterate(xs))
//   catch (e) { … }         catch (_error) { let e = _run.caught(_error); … }
//   finally { … }           finally {
//                             let _afterStop = _run.shield();
//                             try { …; _afterStop = false; } finally { _run.unshield(_afterStop); }
//                           }
//
// A stop may also arrive while a cleanup runs, or be overridden by a `catch` or by a jump out of a
// `finally`. So `_run.throwIfStopped()`, which throws it again, stands wherever control goes on from there.
import type { CatchClause, Expression, Loop, Node, Statement, TryStatement } from "@babel/types";
import type { Context } from "../context.js";
import { findStatement, findStep, mark, stepOf } from "../ir.js";
import { forEachChild, isDeferred, wrap } from "../syntax/nodes.js";
import {
  completes,
  declarationIn,
  isLoop,
  type Jump,
  jumpTargets,
  listOf,
  listsIn,
  rewriteLists,
  unlabelled,
} from "../syntax/statements.js";

/** `run` names the variable that holds the block's run. */
export function addStopPoints(cx: Context, body: Statement[], run: string): Statement[] {
  const { t, js } = cx;
  const targets = jumpTargets(body);
  const tell = (method: string, ...args: string[]) => js.run(js.method(run, method, ...args));

  /** Whether the function may pause in `node`. Most `return`s await their value. */
  const pauses = (node: Node): boolean =>
    isAwait(node) ||
    (t.isStatement(node) && (stepOf(node)?.kind ?? "guard") !== "guard") ||
    ownChildren(cx, node).some(pauses);

  /** Whether a stop may come to `statement`, and yet not leave it. */
  const hasCleanup = (statement: Statement): boolean =>
    findStatement([statement], (inner) =>
      inner.type === "TryStatement" ? pauses(inner) : isAwait(inner),
    ) !== undefined;

  const mayCatchStop = (statement: Statement): boolean =>
    statement.type === "TryStatement" && !!statement.handler && pauses(statement.block);

  /** How many `catch` clauses are around the list that is being rewritten. */
  let handlers = 0;

  function rewriteList(statements: Statement[]): Statement[] {
    return statements.flatMap((outermost) => {
      // A loop must stay directly under its labels.
      const statement = unlabelled(outermost);
      const checksAfter = needsCheckAfter(outermost);
      // A handler in a stopped task may not set up another.
      const checksBefore = handlers > 0 && mayCatchStop(statement);
      if (statement.type === "TryStatement") rewriteTry(statement);
      else if (isLoop(statement)) rewriteLoop(statement);
      else rewriteLists(cx, statement, rewriteList);
      const check = (isNeeded: boolean) => (isNeeded ? [tell("throwIfStopped")] : []);
      return [...check(checksBefore), outermost, ...check(checksAfter)];
    });
  }

  function needsCheckAfter(statement: Statement): boolean {
    if (!completes([statement])) return false;
    // No jump leads to the end of these two, so only a disposal can come just before it.
    if (statement.type === "IfStatement" || statement.type === "BlockStatement") {
      return listsIn(statement).flat().some(isAwaitUsing);
    }
    return !isAwaitUsing(statement) && hasCleanup(statement);
  }

  function rewriteTry(statement: TryStatement): void {
    const { handler, finalizer } = statement;
    const catchesStop = mayCatchStop(statement);
    const finalizerPauses = finalizer && pauses(finalizer);
    rewriteLists(cx, statement, (list) => {
      const isHandler = Number(list === handler?.body.body);
      handlers += isHandler;
      const rewritten = rewriteList(list);
      handlers -= isHandler;
      return rewritten;
    });
    if (handler && catchesStop) passStopOn(handler);
    if (!finalizerPauses) return;
    const afterStop = cx.fresh("afterStop");
    if (completes(finalizer.body)) {
      finalizer.body.push(js.run(js.assign(afterStop, t.booleanLiteral(false))));
    }
    statement.finalizer = t.blockStatement([
      js.declare("let", afterStop, js.method(run, "shield")),
      t.tryStatement(finalizer, null, t.blockStatement([tell("unshield", afterStop)])),
    ]);
  }

  function passStopOn(handler: CatchClause): void {
    const error = cx.fresh("error");
    const caught = js.method(run, "caught", error);
    const { param } = handler;
    handler.body.body.unshift(param ? js.declare("let", param, caught) : js.run(caught));
    handler.param = t.identifier(error);
  }

  function rewriteLoop(loop: Loop): void {
    const continues = [...targets]
      .filter(([jump, target]) => jump.type === "ContinueStatement" && unlabelled(target) === loop)
      .map(([jump]) => jump);
    const checksEachRound =
      hasCleanup(loop.body) && (continues.length > 0 || listOf(loop.body).some(isAwaitUsing));
    const throwsStop =
      hasCleanup(loop.body) ||
      awaitsIn(cx, loop.body).length > 0 ||
      findStep([loop.body], "pure", "tail");

    rewriteLists(cx, loop, rewriteList);
    if (checksEachRound) loop.body = withCheckAtEnd(loop.body, continues);
    if (loop.type !== "ForOfStatement") return;
    // The item of the round before has just been disposed of.
    const disposes = isAwaitUsing(loop.left);
    if (disposes) loop.body = t.blockStatement([tell("throwIfStopped"), loop.body]);
    if (disposes || throwsStop) loop.body = returningStop(loop.body);
    if (loop.await) loop.right = js.at(loop.right, js.method(run, "iterate", loop.right));
  }

  /** `{ _round: { …; break _round; … } _run.throwIfStopped(); }`, so that it comes before the loop's test. */
  function withCheckAtEnd(round: Statement, continues: Jump[]): Statement {
    const label = cx.fresh("round");
    for (const jump of continues) {
      Object.assign(jump, { type: "BreakStatement", label: t.identifier(label) });
    }
    const labelled = continues.length > 0 ? t.labeledStatement(t.identifier(label), round) : round;
    return t.blockStatement([labelled, tell("throwIfStopped")]);
  }

  /** While an exception is under way, `for…of` drops what closing its iterator fails with. A `return` keeps it. */
  function returningStop(round: Statement): Statement {
    const error = cx.fresh("error");
    const leave = mark(js.return(js.method(run, "returnStop", error)), { emitted: true });
    const handler = t.catchClause(t.identifier(error), t.blockStatement([leave]));
    return t.blockStatement([t.tryStatement(t.blockStatement(listOf(round)), handler)]);
  }

  const awaits = body.flatMap((statement) => awaitsIn(cx, statement));
  const rewritten = rewriteList(body);
  // Inner ones first, since `wrap` copies the node that it is given.
  for (const node of awaits.reverse()) {
    wrap(node, (inner) => {
      const paused = js.at(inner, js.method(run, "stoppableOperand", inner.argument));
      return js.at(inner, js.method(run, "throwIfStopped", { ...inner, argument: paused }));
    });
  }
  return rewritten;
}

/** The children that belong to the block itself, and not to a function or a class inside it. */
function ownChildren(cx: Context, node: Node): Node[] {
  const children: Node[] = [];
  forEachChild(cx, node, (child, key) => isDeferred(cx, node, key) || children.push(child));
  return children;
}

function awaitsIn(cx: Context, node: Node): Extract<Expression, { type: "AwaitExpression" }>[] {
  const inner = ownChildren(cx, node).flatMap((child) => awaitsIn(cx, child));
  return node.type === "AwaitExpression" ? [node, ...inner] : inner;
}

function isAwaitUsing(node: Node): boolean {
  return node.type === "VariableDeclaration" && node.kind === "await using";
}

/** Whether `node` itself is an `await`, a `for await`, or declares an `await using`. */
function isAwait(node: Node): boolean {
  if (node.type === "ForOfStatement" && node.await) return true;
  // `declarationIn` looks only at fields that a statement has.
  const declaration = declarationIn(node as Statement);
  return node.type === "AwaitExpression" || (!!declaration && isAwaitUsing(declaration));
}
