// Moves binds out of calls and optional chains. JavaScript reads a method before it evaluates the
// arguments, so both the method and its `this` are saved before the bind:
//
//   a.f(yield* $(m))      const _a = a; const _value = _a.f;
//                         bind _bound ← m
//                         _invoke(_value, _a, _bound)
import type {
  CallExpression,
  Expression,
  OptionalCallExpression,
  OptionalMemberExpression,
  TaggedTemplateExpression,
} from "@babel/types";
import { unwrapped } from "../../syntax/nodes.js";
import { isFileReference } from "./file-references.js";
import { sequenceOperands } from "./operands.js";
import type { Sequencer } from "./sequencer.js";

type Link = OptionalMemberExpression | OptionalCallExpression;

interface Callable {
  fn: Expression;
  receiver?: Expression;
}

export function sequenceCall(s: Sequencer, node: CallExpression): Expression {
  const callee = unwrapped(node.callee);
  if (!needsReceiver(s, callee, node.arguments) || isFileReference(s.cx, node)) {
    return sequenceOperands(s, node);
  }
  return s.cx.js.at(node, callOf(s, savedCallable(s, callee), node.arguments));
}

export function sequenceTag(s: Sequencer, node: TaggedTemplateExpression): Expression {
  const tag = unwrapped(node.tag);
  if (!needsReceiver(s, tag, [node.quasi])) return sequenceOperands(s, node);
  const { fn, receiver } = savedCallable(s, tag);
  return s.value({
    ...node,
    tag: receiver ? s.cx.js.call(s.cx.helper("bound"), fn, receiver) : fn,
  });
}

/** Whether the method is read before a bind and called after it. */
function needsReceiver(
  s: Sequencer,
  callee: CallExpression["callee"],
  args: CallExpression["arguments"],
): callee is Expression {
  if (callee.type === "OptionalMemberExpression") return true;
  return callee.type === "MemberExpression" && args.some((argument) => s.hasYield(argument));
}

function savedCallable(s: Sequencer, expression: Expression): Callable {
  const { t, js } = s.cx;
  const callee = unwrapped(expression);
  if (callee.type === "MemberExpression") {
    const receiver = s.saved(callee.object);
    return { fn: s.saved({ ...callee, object: t.cloneNode(receiver) }), receiver };
  }
  if (callee.type !== "OptionalMemberExpression") return { fn: s.saved(callee) };

  // `(a?.b)()` keeps its receiver too.
  const receiver = s.temporary("receiver");
  s.emit(js.declare("let", receiver));
  const fn = sequenceChain(s, callee, js.undefined(), (last) =>
    last.type === "MemberExpression" ? { ...last, object: js.assign(receiver, last.object) } : last,
  );
  return { fn, receiver: t.identifier(receiver) };
}

/** Emits the binds in `args`, and gives the call. */
function callOf(
  s: Sequencer,
  { fn, receiver }: Callable,
  args: CallExpression["arguments"],
): Expression {
  const { js } = s.cx;
  const call = sequenceOperands(s, js.call(fn, ...args));
  return receiver ? js.call(s.cx.helper("invoke"), fn, receiver, ...call.arguments) : call;
}

/**
 * Emits an optional chain as nested `if`s. Its value is `skipped` if a `?.` meets null or
 * undefined.
 */
export function sequenceChain(
  s: Sequencer,
  chain: Link,
  skipped: Expression,
  finish = (last: Expression) => last,
): Expression {
  const { t, js } = s.cx;
  const result = s.temporary("result");
  s.emit(js.declare("let", result, skipped));

  const ifPresent = (value: Expression, rest: () => void): void => {
    s.emit(js.if(js.binary(t.cloneNode(value), "!=", t.nullLiteral()), s.collect(rest)));
  };

  // Gives `rest` the chain up to `node`, as an ordinary expression whose binds are still in it.
  const follow = (expression: Expression, rest: (value: Expression) => void): void => {
    const node = expression.type === "TSNonNullExpression" ? unwrapped(expression) : expression;
    if (node.type === "OptionalMemberExpression") {
      const read = (object: Expression) =>
        rest(js.at(node, t.memberExpression(object, node.property, node.computed)));
      follow(node.object, (object) => {
        if (!node.optional) return read(object);
        const saved = s.saved(object);
        ifPresent(saved, () => read(saved));
      });
    } else if (node.type === "OptionalCallExpression") {
      follow(node.callee, (callee) => {
        if (!node.optional) return rest(js.at(node, js.call(callee, ...node.arguments)));
        const callable = savedCallable(s, callee);
        ifPresent(callable.fn, () => rest(js.at(node, callOf(s, callable, node.arguments))));
      });
    } else rest(node);
  };

  follow(chain, (last) => s.emit(js.run(js.assign(result, s.value(finish(last))))));
  return t.identifier(result);
}
