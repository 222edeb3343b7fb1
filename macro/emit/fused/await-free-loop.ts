// Engines compile a loop with an `await` in it to slower code, even one that is never reached. So the
// innermost loop of an async block runs through an array in a loop with none, and leaves it to wait:
//
//   _item = settled(next item);
//   _waits: {
//     do { const row = _item; …; if (isPromise(_value = result)) break _waits; put(_value); }
//     while (the array has another item, and that is no promise);
//     continue;
//   }
//   put(await _value);
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStatement, findStep, stepOf } from "../../ir.js";
import { isFunctionLiteral } from "../../read/consumers.js";
import { isRange } from "../../read/ranges.js";
import { isPrimitive, outcomesOf, unwrapped, walk } from "../../syntax/nodes.js";
import type { Innermost, Put } from "../loops.js";
import type { Waits } from "./waits.js";

/** `put` must hold no `await`. Gives nothing where the block's shape leaves nothing to gain. */
export function awaitFreeLoop(
  cx: Context,
  block: Block,
  waits: Waits,
  put: Put,
): Innermost | undefined {
  const { t, js, fresh } = cx;
  const depth = innermostDepth(cx, block.body);
  if (!depth) return undefined;
  const [label, item, isAhead] = [fresh("waits"), fresh("item"), fresh("isAhead")];
  const all = (...tests: Expression[]) => tests.reduce((a, b) => t.logicalExpression("&&", a, b));

  return {
    depth,
    put: (value) => [
      js.if(waits.mustWait(value), [t.breakStatement(t.identifier(label))]),
      ...put(waits.held()),
    ],
    variables: [
      [item, js.undefined()],
      [isAhead, t.booleanLiteral(false)],
    ],
    round({ items, index, cursor, current }, body) {
      const next = () => js.binary(index, "+", t.numericLiteral(1));
      const following = t.memberExpression(t.identifier(items), next(), true);
      const goesOn = all(
        js.not(cursor),
        js.binary(next(), "<", js.member(items, "length")),
        js.not(js.assign(isAhead, waits.isPromise(js.assign(item, following)))),
        t.updateExpression("++", t.identifier(index), true),
      );
      // A promise that ended the last run has been read already.
      const first = t.conditionalExpression(t.identifier(isAhead), t.identifier(item), current);
      const run = t.doWhileStatement(goesOn, t.blockStatement(body(t.identifier(item))));
      return [
        js.run(js.assign(item, waits.settled(first, cursor))),
        js.run(js.assign(isAhead, t.booleanLiteral(false))),
        t.labeledStatement(t.identifier(label), t.blockStatement([run, t.continueStatement()])),
        ...put(waits.awaited()),
      ];
    },
  };
}

/** How many loops there are, if they nest in one line, and the last may be over a long array. */
function innermostDepth(cx: Context, body: Statement[]): number | undefined {
  const loops = body.filter((statement) => findStep([statement], "bind", "tail"));
  const steps = loops.map(stepOf);
  const [last, step] = [loops.at(-1), steps.at(-1)];
  if (!last || !step || !("source" in step) || !steps.every(Boolean)) return undefined;
  const source = unwrapped(step.source);
  if (isRange(source) || source.type === "ArrayExpression") return undefined;
  let awaits = false;
  for (const statement of body.slice(body.indexOf(last) + 1)) {
    walk(cx, statement, ({ type }) => !(awaits ||= type === "AwaitExpression"));
  }
  return awaits ? undefined : loops.length;
}

/** Whether the callback `f` is written so that it cannot give a promise. */
export function givesPrimitive(f: Expression): boolean {
  if (!isFunctionLiteral(f) || f.async || f.generator) return false;
  const mayBeObject = (value: Node) => !outcomesOf(value).every(isPrimitive);
  if (f.body.type !== "BlockStatement") return !mayBeObject(f.body);
  return !findStatement(
    f.body.body,
    (inner) => inner.type === "ReturnStatement" && inner.argument && mayBeObject(inner.argument),
  );
}
