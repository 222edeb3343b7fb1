// The fastest loop that reads a source just as its iterator would.
import type { CallExpression, Expression, Identifier, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind } from "../ir.js";
import { isRange } from "../read/ranges.js";
import { unwrapped } from "../syntax/nodes.js";
import { countOf } from "./counting.js";
import { Waits } from "./waits.js";

/** Another way to go through a source that may be an array or an iterator. */
export interface Rounds {
  /** Declared in the loop's head. */
  variables: Head;
  round(
    loop: { items: string; index: string; cursor: string; current: Expression },
    body: (item: Expression) => Statement[],
  ): Statement[];
}

export class SourceLoops {
  /** The variable that holds the open iterators, once some loop needs it. */
  private cursors: string | undefined;
  readonly waits: Waits;

  constructor(
    private readonly cx: Context,
    private readonly async: boolean,
  ) {
    this.waits = new Waits(cx);
  }

  loop(bind: Bind, body: Statement[], rounds?: Rounds): Statement {
    const source = unwrapped(bind.source);
    if (isRange(source)) return this.counted(bind, source, body);
    return this.indexed(bind, body, source.type === "ArrayExpression", rounds);
  }

  /** A loop that hands on each item of `source`. */
  each(
    source: Expression,
    name: string,
    put: (item: Expression) => Statement[],
    rounds?: Rounds,
  ): Statement {
    const { t, fresh } = this.cx;
    const item = fresh("item");
    return this.loop(
      { kind: "bind", source, name, target: t.identifier(item) },
      put(t.identifier(item)),
      rounds,
    );
  }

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

  /** `for (let x = 1, _end = _rangeEnd(n); x < _end; x++)`, or by index where adding could drift. */
  private counted(bind: Bind, range: CallExpression, body: Statement[]): Statement {
    const { t, js } = this.cx;
    const fresh = this.namesFor(bind.target);
    const { before, first, limit, itemAt } = countOf(this.cx, range, fresh);
    const { target, mutable } = bind;
    const counter = target && !mutable && !itemAt ? target : t.identifier(fresh("Index"));
    const index = t.identifier(counter.name);
    const item = counter === target ? [] : this.take(bind, itemAt?.(index) ?? index);
    const end = fresh(itemAt ? "Size" : "End");
    const head: Head = [...before, [counter, first], [end, limit]];
    return this.forLoop(head, js.binary(counter.name, "<", end), counter.name, [...item, ...body]);
  }

  /** One loop serves arrays and iterators, so that the body is not written twice. */
  private indexed(bind: Bind, body: Statement[], isLiteral: boolean, rounds?: Rounds): Statement {
    const { t, js, helper } = this.cx;
    const fresh = this.namesFor(bind.target);
    const [items, i] = [fresh("Source"), fresh("Index")];
    const head: Head = [
      [items, bind.source],
      [i, t.numericLiteral(0)],
    ];
    let test: Expression = js.binary(i, "<", js.member(items, "length"));
    let item: Expression = t.memberExpression(t.identifier(items), t.identifier(i), true);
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
      return this.forLoop([...head, ...rounds.variables], test, i, round);
    }
    item = this.settled(item, cursor);
    const taken = this.async && !bind.target ? [js.run(item)] : this.take(bind, item);
    return this.forLoop(head, test, i, [...taken, ...body]);
  }

  private advance({ source }: Bind, cursor: string): Expression {
    const { t, js } = this.cx;
    const call = (name: string, ...args: Expression[]) =>
      js.at(source, js.method(cursor, name, ...args));
    if (!this.async) return call("next");
    const answer = js.at(source, t.awaitExpression(call("ask")));
    return t.conditionalExpression(js.member(cursor, "waits"), call("took", answer), call("next"));
  }

  private namesFor(target: Identifier | undefined): (role: string) => string {
    return (role) => this.cx.fresh(target ? target.name + role : role.toLowerCase());
  }

  private take(
    { target, mutable }: Pick<Bind, "target" | "mutable">,
    item: Expression,
  ): Statement[] {
    return target ? [this.cx.js.declare(mutable ? "let" : "const", target, item)] : [];
  }

  private forLoop(head: Head, test: Expression, counter: string, body: Statement[]): Statement {
    const { t, js } = this.cx;
    const declarators = head.map(([name, value]) =>
      t.variableDeclarator(typeof name === "string" ? t.identifier(name) : name, value),
    );
    return t.forStatement(
      t.variableDeclaration("let", declarators),
      test,
      js.increment(counter),
      t.blockStatement(body),
    );
  }
}

type Head = [name: Identifier | string, value: Expression][];
