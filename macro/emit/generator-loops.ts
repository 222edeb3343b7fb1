// A generator's loops. The block's run opens each source, and takes each item: see
// `runtime/sequences/sync/block-run.ts` and `async/block-run.ts`.
//
//   user: users;          try {
//   pure: user.name;        const _users = _run.open(users, "user");
//                           for (let _i = 0; _i < _users.length; _i = _run.next(_users, _i)) {
//                             const user = _users[_i];
//                             if (_run.mustYield(user.name)) yield _run.item;
//                           }
//                         } catch (_error) { _run.fail(_error); } finally { _run.close(); }
import type { Expression, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { type Bind, mark } from "../ir.js";
import { isRange } from "../read/ranges.js";
import { unwrapped } from "../syntax/nodes.js";
import { SourceLoops } from "./sources.js";

export class GeneratorLoops extends SourceLoops {
  private opensSources = false;
  /** Nested loops share this name, as they do their index. */
  private awaitedItem: string | undefined;

  constructor(
    cx: Context,
    private readonly run: string,
    async: boolean,
  ) {
    super(cx, async);
  }

  override loop(bind: Bind, rest: Statement[]): Statement[] {
    if (!this.async || !isRange(unwrapped(bind.source))) return super.loop(bind, rest);
    // When the reader gives up, the run ends the loops that it opened. A counted loop has to ask.
    const { t, js } = this.cx;
    const check = js.if(js.member(this.run, "isInterrupted"), [t.breakStatement()]);
    return super.loop(bind, [check, ...rest]);
  }

  /** Hands `item` to whatever reads the block. */
  give(item: Expression): Statement[] {
    const { t, js } = this.cx;
    const yielded = js.run(t.yieldExpression(js.member(this.run, "item")));
    const mustYield = mark(js.method(this.run, "mustYield", item), { givesItem: true });
    return [t.ifStatement(js.at(item, mustYield), yielded)];
  }

  /** The loops, in one `try` that closes their iterators after a throw or the generator's `return`. */
  enclose(body: Statement[]): Statement[] {
    if (!this.opensSources) return body;
    const { t, js, fresh } = this.cx;
    const error = fresh("error");
    const calling = (method: string, ...args: string[]) => {
      const call = js.method(this.run, method, ...args);
      return t.blockStatement([js.run(this.async ? t.awaitExpression(call) : call)]);
    };
    const handler = t.catchClause(t.identifier(error), calling("fail", error));
    return [t.tryStatement(t.blockStatement(body), handler, calling("close"))];
  }

  protected overAny(bind: Bind, rest: Statement[]): Statement[] {
    const { t, js } = this.cx;
    this.opensSources = true;
    const items = this.nameForItems(bind);
    const opened = this.callRun(bind, "open", bind.source, t.stringLiteral(bind.name));
    const loop = this.byIndex(
      items,
      (index) => js.assign(index, this.callRun(bind, "next", items, index)),
      (item) => [...(this.async ? this.takeAwaited(bind, item) : this.take(bind, item)), ...rest],
    );
    return [js.declare("const", items, opened), loop];
  }

  /**
   * In an async block:
   *
   *   let _item = _users[_i];
   *   if (_run.mustWait(_item?.then)) _item = _run.itemOf(await _item);
   *   if (_item === _run.end) break;
   *   const user = _item;
   */
  private takeAwaited(bind: Bind, item: Expression): Statement[] {
    const { t, js, fresh } = this.cx;
    const name = (this.awaitedItem ??= fresh("item"));
    const then = t.optionalMemberExpression(t.identifier(name), t.identifier("then"), false, true);
    const awaited = js.at(bind.source, t.awaitExpression(t.identifier(name)));
    return [
      js.declare("let", name, item),
      t.ifStatement(
        js.method(this.run, "mustWait", js.at(bind.source, then)),
        js.run(js.assign(name, this.callRun(bind, "itemOf", awaited))),
      ),
      js.if(js.binary(name, "===", js.member(this.run, "end")), [t.breakStatement()]),
      ...this.take(bind, t.identifier(name)),
    ];
  }

  /** A call to the run, placed at the bind's source so that an error in it points there. */
  private callRun({ source }: Bind, method: string, ...args: (Expression | string)[]): Expression {
    const { js } = this.cx;
    return js.at(source, js.method(this.run, method, ...args));
  }
}
