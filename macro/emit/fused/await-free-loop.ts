// An optimisation for the innermost loop of a fused async block. Engines compile a loop that
// contains an `await` to slower code, even if the `await` is never reached. So an array's items are
// taken by an inner `do…while` that has no `await`. Control leaves it only when it meets a promise:
//
//   _item = the next item, awaited if need be;
//   _waits: {
//     do { const row = _item; …; if (isPromise(_value = result)) break _waits; put(_value); }
//     while (the array has another item, and that item is not a promise);
//     continue;
//   }
//   put(await _value);
import type { Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStep, stepOf } from "../../ir.js";
import { isRange } from "../../read/ranges.js";
import { unwrapped, walk } from "../../syntax/nodes.js";
import type { InnermostLoop } from "../loops.js";
import type { Put } from "../sources.js";
import type { ConditionalAwait } from "./conditional-await.js";

/**
 * Returns `undefined` if the block would gain nothing. The code from `put` must have no `await`.
 */
export function awaitFreeLoop(
  cx: Context,
  block: Block,
  conditionalAwait: ConditionalAwait,
  put: Put,
): InnermostLoop | undefined {
  const { t, js, fresh, template } = cx;
  const depth = innermostDepth(cx, block.body);
  if (!depth) return undefined;
  const [label, item, isAhead] = [fresh("waits"), fresh("item"), fresh("isAhead")];

  return {
    depth,
    put: (value) => [
      js.if(conditionalAwait.needsAwait(value), [t.breakStatement(t.identifier(label))]),
      ...put(conditionalAwait.saved()),
    ],
    variables: [
      [item, js.undefined()],
      [isAhead, t.booleanLiteral(false)],
    ],
    round({ items, index, cursor, current }, body) {
      const following = template.expression.ast`${item} = ${items}[${index} + 1]`;
      const hasPlainItem = template.expression.ast`
        !${cursor} &&
        ${index} + 1 < ${items}.length &&
        !(${isAhead} = ${conditionalAwait.isPromise(following)}) &&
        ++${index}
      `;
      // If the `do…while` stopped at a promise, `item` holds it. The array must not be read twice.
      const first = t.conditionalExpression(t.identifier(isAhead), t.identifier(item), current);
      const run = t.doWhileStatement(hasPlainItem, t.blockStatement(body(t.identifier(item))));
      return [
        js.run(js.assign(item, conditionalAwait.awaitIfPromise(first, cursor))),
        js.run(js.assign(isAhead, t.booleanLiteral(false))),
        t.labeledStatement(t.identifier(label), t.blockStatement([run, t.continueStatement()])),
        ...put(conditionalAwait.awaited()),
      ];
    },
  };
}

/**
 * The depth of the block's innermost loop, if the optimisation applies to it. Every bind must be at
 * the top level of the block. The last must not be over a range or an array literal, and no `await`
 * may follow it.
 */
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
