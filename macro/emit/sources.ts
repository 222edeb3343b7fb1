// The fastest loop that reads a source just as its iterator would.
import type { CallExpression, Expression, Identifier, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind } from "../ir.js";
import { isRange } from "../read/ranges.js";
import { unwrapped } from "../syntax/nodes.js";

export class SourceLoops {
  /** The variable that holds the open iterators, once some loop needs it. */
  cursors: string | undefined;

  constructor(
    private readonly cx: Context,
    private readonly async: boolean,
  ) {}

  loop(bind: Bind, body: Statement[]): Statement {
    const source = unwrapped(bind.source);
    if (isRange(source)) return this.counted(bind, source, body);
    if (this.async) return this.awaited(bind, body);
    return this.indexed(bind, body, source.type === "ArrayExpression");
  }

  /** `for (let x = 1, _end = _rangeEnd(n); x < _end; x++)`, or by index where adding could drift. */
  private counted({ target, mutable }: Bind, range: CallExpression, body: Statement[]): Statement {
    const { t, js, helper } = this.cx;
    const fresh = this.namesFor(target);
    // `isRange` takes only calls with one to three plain arguments.
    const args = range.arguments as [Expression, Expression?, Expression?];
    const [start, end, step] = args[1]
      ? [args[0], args[1], args[2]]
      : [t.numericLiteral(0), args[0]];

    if (!step && start.type === "NumericLiteral" && start.value === (start.value | 0)) {
      const counter = target && !mutable ? target : t.identifier(fresh("Index"));
      const limit = fresh("End");
      const head: Head = [
        [counter, start],
        [limit, js.at(range, js.call(helper("rangeEnd"), end))],
      ];
      const item =
        counter === target ? [] : this.take({ target, mutable }, t.identifier(counter.name));
      return this.forLoop(head, js.binary(counter.name, "<", limit), counter.name, [
        ...item,
        ...body,
      ]);
    }

    const [from, to, by, size, i] = [
      fresh("Start"),
      fresh("End"),
      fresh("Step"),
      fresh("Size"),
      fresh("Index"),
    ];
    const head: Head = [
      [from, start],
      [to, end],
      [by, step ? js.at(range, js.call(helper("rangeStep"), step)) : t.numericLiteral(1)],
      [size, js.at(range, js.call(helper("rangeSize"), from, to, by))],
      [i, t.numericLiteral(0)],
    ];
    const item = this.take({ target, mutable }, js.binary(from, "+", js.binary(i, "*", by)));
    return this.forLoop(head, js.binary(i, "<", size), i, [...item, ...body]);
  }

  /** One loop serves arrays and iterators, so that the body is not written twice. */
  private indexed(bind: Bind, body: Statement[], isLiteral: boolean): Statement {
    const { t, js, helper } = this.cx;
    const fresh = this.namesFor(bind.target);
    const [items, i] = [fresh("Source"), fresh("Index")];
    const head: Head = [
      [items, bind.source],
      [i, t.numericLiteral(0)],
    ];
    let test: Expression = js.binary(i, "<", js.member(items, "length"));
    let item: Expression = t.memberExpression(t.identifier(items), t.identifier(i), true);
    if (!isLiteral) {
      const cursor = fresh("Cursor");
      this.cursors ??= this.cx.fresh("cursors");
      head.push([
        cursor,
        js.at(
          bind.source,
          js.call(helper("openSource"), this.cursors, items, t.stringLiteral(bind.name)),
        ),
      ]);
      test = t.conditionalExpression(
        t.identifier(cursor),
        js.at(bind.source, js.method(cursor, "next")),
        test,
      );
      item = t.conditionalExpression(t.identifier(cursor), js.member(cursor, "value"), item);
    }
    return this.forLoop(head, test, i, [...this.take(bind, item), ...body]);
  }

  private awaited({ source, name, target, mutable }: Bind, body: Statement[]): Statement {
    const { t, js, helper, fresh } = this.cx;
    const items = js.at(source, js.call(helper("asyncItemsOf"), source, t.stringLiteral(name)));
    return t.forOfStatement(
      js.declare(mutable ? "let" : "const", target ?? fresh("item")),
      items,
      t.blockStatement(body),
      true,
    );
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
