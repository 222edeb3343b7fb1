// The loop for a bind in a fused block, whose source may be an array or any other iterable. One
// `for` handles both, so that its body is written only once. For an array, `_openSource` returns no
// cursor, and the items are read by index. For anything else it returns a cursor, which wraps the
// iterator:
//
//   for (let _source = xs, _index = 0, _cursor = _openSource(_cursors, _source, "x");
//        _cursor ? _cursor.next() : _index < _source.length; _index++) {
//     const x = _cursor ? _cursor.value : _source[_index];
import type { Expression, Statement } from "@babel/types";
import type { Bind } from "../../ir.js";
import { unwrapped } from "../../syntax/nodes.js";
import { type Head, type CustomLoopBody, SourceLoops } from "../sources.js";
import { ConditionalAwait } from "./conditional-await.js";

export class IndexedLoops extends SourceLoops {
  readonly conditionalAwait = new ConditionalAwait(this.cx);
  /** The variable that holds the open iterators, once some loop needs it. */
  private cursors: string | undefined;

  /** In an async block, `value` awaited if it is a promise. In any other, `value` itself. */
  awaitIfPromise(value: Expression, cursor?: string): Expression {
    return this.async ? this.conditionalAwait.awaitIfPromise(value, cursor) : value;
  }

  /**
   * Wraps the loops in one `try`, which closes the open iterators after an exception. If a jump or
   * a `return` may leave the loops early, it also gets a `finally` that closes them.
   */
  enclose(body: Statement[], mayLeaveEarly: boolean): Statement[] {
    const { t, js, helper, fresh } = this.cx;
    const { cursors, async } = this;
    const setup = this.conditionalAwait.declarations();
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
        mayLeaveEarly ? t.blockStatement([close()]) : null,
      ),
    ];
  }

  protected overAny(bind: Bind, body: Statement[], customBody?: CustomLoopBody): Statement[] {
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
    if (customBody && cursor) {
      const round = customBody.round({ items, index: i, cursor, current: item }, (taken) => [
        ...this.take(bind, taken),
        ...body,
      ]);
      return [this.forLoop([...head, ...customBody.variables], test, i, round)];
    }
    item = this.awaitIfPromise(item, cursor);
    const taken = this.async && !bind.target ? [js.run(item)] : this.take(bind, item);
    return [this.forLoop(head, test, i, [...taken, ...body])];
  }

  /** Moves the cursor to its next item, and is true if there is one. An async cursor is awaited. */
  private advance({ source }: Bind, cursor: string): Expression {
    const { t, js } = this.cx;
    const call = (name: string, ...args: Expression[]) =>
      js.at(source, js.method(cursor, name, ...args));
    if (!this.async) return call("next");
    const answer = js.at(source, t.awaitExpression(call("ask")));
    return t.conditionalExpression(js.member(cursor, "waits"), call("took", answer), call("next"));
  }
}
