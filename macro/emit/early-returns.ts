// The emitter for Option, Result, Nullable and Neverthrow. In these monads a bind either gives one
// value or ends the block. So it becomes an `if` and a `return`, and the rest of the block stays as
// it was written:
//
//   user: find(id);       const _user = find(id);
//   pure: user.name;      if ((_user?.ok !== true || …) && !_isOk(_user, "user")) return _user;
//                         const user = _user.value;
//                         return { ok: true, value: user.name };
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind, Block, Tail } from "../ir.js";
import type { Monad } from "../read/monad.js";
import { replaceSteps } from "./replace-steps.js";

/** How one monad's values are read and made. `m` names a variable that holds one. */
interface Shape {
  /** Tests whether `m` is a success. The test may throw if `m` is not a value of this monad. */
  passes(m: string, bind: Expression): Expression;
  /**
   * A cheap inline test, which is false only for a success. It comes first, so that a bind that
   * succeeds seldom has to call the helper behind `passes`.
   */
  mayStop?(m: string): Expression;
  value(m: string): Expression;
  /** What the block gives when `m` ends it. */
  result(m: string): Expression;
  pure(value: Expression): Expression;
  /** Missing if the monad has no `empty`. An earlier check has then refused any guard. */
  guard?(test: Expression): Statement;
}

/** The statements of a function that runs the block. */
export function emitEarlyReturns(
  cx: Context,
  block: Block,
  monad: Monad,
  dictionary: Expression,
): Statement[] {
  if (monad.name === "Neverthrow") return emitBody(cx, block, neverthrowShape(cx, dictionary));
  return emitBody(
    cx,
    block,
    monad.name === "Nullable" ? nullableShape(cx) : taggedShape(cx, monad),
  );
}

function taggedShape({ t, js, helper }: Context, monad: Monad): Shape {
  const [tag, test] =
    monad.name === "Option" ? (["some", "isSome"] as const) : (["ok", "isOk"] as const);
  return {
    passes: (m, bind) => js.call(helper(test), m, bind),
    mayStop: (m) =>
      t.logicalExpression(
        "||",
        js.binary(
          t.optionalMemberExpression(t.identifier(m), t.identifier(tag), false, true),
          "!==",
          t.booleanLiteral(true),
        ),
        // A lookalike, such as a `Response`, has the tag but no value.
        js.binary(js.member(m, "value"), "===", js.undefined()),
      ),
    value: (m) => js.member(m, "value"),
    result: (m) => t.identifier(m),
    pure: (value) =>
      t.objectExpression([
        t.objectProperty(t.identifier(tag), t.booleanLiteral(true)),
        t.objectProperty(t.identifier("value"), value),
      ]),
    guard: (condition) => js.if(js.not(condition), [js.return(helper("none"))]),
  };
}

function neverthrowShape({ t, js, helper }: Context, dictionary: Expression): Shape {
  return {
    passes: (m, bind) => js.call(helper("isNeverthrowOk"), m, bind),
    value: (m) => js.member(m, "value"),
    result: (m) => t.identifier(m),
    pure: (value) => js.method(t.cloneNode(dictionary), "pure", value),
  };
}

function nullableShape({ t, js }: Context): Shape {
  const pure = (value: Expression) => t.logicalExpression("??", value, js.undefined());
  return {
    passes: (m) => js.binary(m, "!=", t.nullLiteral()),
    value: (m) => t.identifier(m),
    result: (m) => pure(t.identifier(m)),
    pure,
    guard: (test) => js.if(js.not(test), [js.return()]),
  };
}

function emitBody(cx: Context, block: Block, shape: Shape): Statement[] {
  const { t, js } = cx;
  // A typed async block is an async generator, which awaits the value that it returns. A labelled
  // block does the same, so that the two spellings agree.
  const awaited = (value: Expression) =>
    block.async ? js.at(value, t.awaitExpression(value)) : value;
  const pure = (value?: Expression) =>
    js.return(shape.pure(value ? awaited(value) : js.undefined()));

  function emitBind(step: Bind | Tail): Statement[] {
    const target = step.kind === "bind" ? step.target : undefined;
    const m = cx.fresh(target?.name ?? "step");
    const read = js.declare("const", m, awaited(step.source));
    const passes = js.at(step.source, shape.passes(m, t.stringLiteral(step.name)));
    const end = js.return(shape.result(m));
    if (step.kind === "tail" && !block.async) {
      return t.isCallExpression(passes) ? [read, js.run(passes), end] : [read, end];
    }
    const stops = shape.mayStop
      ? t.logicalExpression("&&", shape.mayStop(m), js.not(passes))
      : js.not(passes);
    const head = [read, js.if(stops, [end])];
    if (step.kind === "tail") return [...head, pure(shape.value(m))];
    return target
      ? [...head, js.declare(step.mutable ? "let" : "const", target, shape.value(m))]
      : head;
  }

  return replaceSteps(cx, block.body, {
    bind: emitBind,
    pure: (value) => [pure(value)],
    guard: (test) => shape.guard?.(test) ?? cx.fail("guard-needs-empty", test, "this monad"),
  });
}
