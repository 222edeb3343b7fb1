// A fused block's loops. One loop serves arrays and iterators, so that the body is not written
// twice, and an array is read by index with no call:
//
//   for (let _source = xs, _index = 0, _cursor = _openSource(_cursors, _source, "x");
//        _cursor ? _cursor.next() : _index < _source.length; _index++) {
//     const x = _cursor ? _cursor.value : _source[_index];
import type { Expression, Statement } from "@babel/types";
import type { Bind } from "../../ir.js";
import { unwrapped } from "../../syntax/nodes.js";
import { type Head, type Rounds, SourceLoops } from "../sources.js";
import { Waits } from "./waits.js";

export class IndexedLoops extends SourceLoops {
  readonly waits = new Waits(this.cx);
  /** The variable that holds the open iterators, once some loop needs it. */
  private cursors: string | undefined;

  /** `value`, once it has settled if the block is async. */
  settled(value: Expression, cursor?: string): Expression {
    return this.async ? this.waits.settled(value, cursor) : value;
  }

  /**
   * The loops, with what they need around them. One `try` sees every early exit: a throw, and if
   * they can be `left` before their end, a jump or a generator's `return`.
   */
  enclose(body: Statement[], left: boolean): Statement[] {
    const { t, js, helper, fresh } = this.cx;
    const { cursors, async } = this;
    const setup = this.waits.declarations();
    if (!cursors) return [...setup, ...body];
    const error = fresh("error");
    const close = (...failing: Expression[]) => {
      const call = js.call(helper(async ? "closeAllAsync" : "closeAll"), cursors, ...failing);
      return js.run(async ? t.awaitExpression(call) : call);
    };
    const handler = [close(t.booleanLiteral(true)), t.throwStatement(t.identifier(error))];
    return [
      ...setup,
      js.declare("const", cursors, t.arrayExpression([])),
      t.tryStatement(
        t.blockStatement(body),
        t.catchClause(t.identifier(error), t.blockStatement(handler)),
        left ? t.blockStatement([close()]) : null,
      ),
    ];
  }

  protected overAny(bind: Bind, body: Statement[], rounds?: Rounds): Statement[] {
    const { t, js, helper } = this.cx;
    const fresh = (role: string) => this.nameFor(bind, role);
    const [items, i] = [fresh("Source"), fresh("Index")];
    const head: Head = [
      [items, bind.source],
      [i, t.numericLiteral(0)],
    ];
    let test: Expression = js.binary(i, "<", js.member(items, "length"));
    let item: Expression = t.memberExpression(t.identifier(items), t.identifier(i), true);
    const isLiteral = unwrapped(bind.source).type === "ArrayExpression";
    const cursor = isLiteral ? undefined : fresh("Cursor");
    if (cursor) {
      this.cursors ??= this.cx.fresh("cursors");
      const args = [t.stringLiteral(bind.name), ...(this.async ? [t.booleanLiteral(true)] : [])];
      head.push([
        cursor,
        js.at(bind.source, js.call(helper("openSource"), this.cursors, items, ...args)),
      ]);
      test = t.conditionalExpression(t.identifier(cursor), this.advance(bind, cursor), test);
      item = t.conditionalExpression(t.identifier(cursor), js.member(cursor, "value"), item);
    }
    if (rounds && cursor) {
      const round = rounds.round({ items, index: i, cursor, current: item }, (taken) => [
        ...this.take(bind, taken),
        ...body,
      ]);
      return [this.forLoop([...head, ...rounds.variables], test, i, round)];
    }
    item = this.settled(item, cursor);
    const taken = this.async && !bind.target ? [js.run(item)] : this.take(bind, item);
    return [this.forLoop(head, test, i, [...taken, ...body])];
  }

  private advance({ source }: Bind, cursor: string): Expression {
    const { t, js } = this.cx;
    const call = (name: string, ...args: Expression[]) =>
      js.at(source, js.method(cursor, name, ...args));
    if (!this.async) return call("next");
    const answer = js.at(source, t.awaitExpression(call("ask")));
    return t.conditionalExpression(js.member(cursor, "waits"), call("took", answer), call("next"));
  }
}
