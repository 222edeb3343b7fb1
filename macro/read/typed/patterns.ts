// Takes apart a destructuring pattern that has a bind in a default, a computed key or a target. Each
// element becomes an assignment of its own, in JavaScript's order:
//
//   ({ a = yield* $(m) } = o);      const _value = _o["a"];
//                                   a = _value === void 0 ? yield* $(m) : _value;
//
// The bind is then moved out of that assignment like any other.
import type { ArrayPattern, Expression, LVal, Node, ObjectPattern } from "@babel/types";
import { mark } from "../../ir.js";
import { unwrapped } from "../../syntax/nodes.js";
import type { Sequencer } from "./sequencer.js";

/** For a target such as `a[k]`, saves `a` and `k` in temporaries. The result may be cloned. */
export function savedPlace(s: Sequencer, target: LVal): LVal {
  if (target.type !== "MemberExpression") return target;
  const object = s.saved(target.object);
  const { property } = target;
  return {
    ...target,
    object,
    property: target.computed && property.type !== "PrivateName" ? s.saved(property) : property,
  };
}

/** `source` is read several times, so it must come from `Sequencer.saved`. */
export function assignPattern(
  s: Sequencer,
  pattern: ObjectPattern | ArrayPattern,
  source: Expression,
): void {
  if (pattern.type === "ObjectPattern") assignProperties(s, pattern, source);
  else assignElements(s, pattern, source);
}

function assignProperties(s: Sequencer, pattern: ObjectPattern, source: Expression): void {
  const { t, js, helper } = s.cx;
  // `({} = source)` throws for null and undefined before any key is evaluated, as the pattern would.
  s.emit(js.run(js.assign(t.objectPattern([]), t.cloneNode(source))));
  const keys: Expression[] = [];
  for (const property of pattern.properties) {
    if (property.type === "RestElement") {
      assignOne(
        s,
        property.argument,
        js.call(helper("omit"), t.cloneNode(source), t.arrayExpression(keys)),
      );
      continue;
    }
    const { key, computed } = property;
    // A pattern's key cannot be a private name.
    const saved =
      !computed && key.type === "Identifier"
        ? t.stringLiteral(key.name)
        : s.saved(key as Expression);
    keys.push(t.cloneNode(saved));
    assignOne(s, property.value, t.memberExpression(t.cloneNode(source), saved, true));
  }
}

/** The assignments go in a loop of one round, so that the iterator is closed however they end. */
function assignElements(s: Sequencer, pattern: ArrayPattern, source: Expression): void {
  const { t, js, helper } = s.cx;
  const elements = s.temporary("items");
  const body = s.collect(() =>
    pattern.elements.forEach((element, index) => {
      const read = js.method(
        elements,
        element?.type === "RestElement" ? "from" : "at",
        t.numericLiteral(index),
      );
      if (element) assignOne(s, element.type === "RestElement" ? element.argument : element, read);
      else s.emit(js.run(read));
    }),
  );
  const opened = js.call(helper("elements"), t.cloneNode(source));
  s.emit(t.forOfStatement(js.declare("const", elements), opened, t.blockStatement(body)));
}

/** JavaScript evaluates the target, then reads the value, then the default. */
function assignOne(s: Sequencer, element: Node, read: Expression): void {
  const { t, js } = s.cx;
  const hasDefault = element.type === "AssignmentPattern";
  // The cast is safe: what stands in a pattern is a target.
  const target = savedPlace(s, unwrapped(hasDefault ? element.left : element) as LVal);
  let value = read;
  if (hasDefault) {
    const saved = s.saved(read);
    value = t.conditionalExpression(
      mark(js.binary(saved, "===", js.undefined()), { leadsTo: element.right.loc }),
      element.right,
      t.cloneNode(saved),
    );
  }
  s.effect(js.assign(target, value));
}
