// A generator's loops. The block's run opens each source, and takes each item: see
// `runtime/sequences/block-run.ts` and `async-block-run.ts`.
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
import type { Bind } from "../ir.js";
import { isAnonymous } from "../syntax/function-names.js";
import { unwrapped } from "../syntax/nodes.js";
import { SourceLoops, widthOf } from "./sources.js";

/** The columns that the user's names and expressions may take in a line, for it to stay short. */
const ROOM = { inDeclaration: 56, inYield: 44 };

export class GeneratorLoops extends SourceLoops {
  private opensSources = false;

  constructor(
    cx: Context,
    private readonly run: string,
    async: boolean,
  ) {
    super(cx, async);
  }

  /** Hands `item` to whatever reads the block. */
  give(item: Expression): Statement[] {
    const { t, js } = this.cx;
    const { before, value } = this.shortened(item, ROOM.inYield, "item");
    const yielded = js.run(t.yieldExpression(js.member(this.run, "item")));
    const mustYield = js.at(item, js.method(this.run, "mustYield", value));
    return [...before, t.ifStatement(mustYield, yielded)];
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
    const name = this.async ? this.nameFor(bind, "") : this.nameForItems(bind);
    const room = ROOM.inDeclaration - name.length - bind.name.length;
    const { before, value } = this.shortened(bind.source, room, "source");
    const opened = js.method(this.run, "open", value, t.stringLiteral(bind.name));
    return [
      ...before,
      js.declare("const", name, js.at(bind.source, opened)),
      this.async ? this.cursorLoop(bind, name, rest) : this.indexLoop(bind, name, rest),
    ];
  }

  /** `for (let _i = 0; _i < _xs.length; _i = _run.next(_xs, _i)) { const x = _xs[_i]; … }` */
  private indexLoop(bind: Bind, items: string, rest: Statement[]): Statement {
    const { js } = this.cx;
    return this.byIndex(bind, items, rest, (index) =>
      js.assign(index, js.at(bind.source, js.method(this.run, "next", items, index))),
    );
  }

  /** `while (_x.next() ?? _x.took(await _x.pending)) { const x = _x.value; … }` */
  private cursorLoop(bind: Bind, cursor: string, rest: Statement[]): Statement {
    const { t, js } = this.cx;
    const call = (method: string, ...args: Expression[]) =>
      js.at(bind.source, js.method(cursor, method, ...args));
    const answer = js.at(bind.source, t.awaitExpression(js.member(cursor, "pending")));
    return t.whileStatement(
      t.logicalExpression("??", call("next"), call("took", answer)),
      t.blockStatement([...this.take(bind, js.member(cursor, "value")), ...rest]),
    );
  }

  /** `value` itself, or a constant that holds it if it is wider than `room`. */
  private shortened(
    value: Expression,
    room: number,
    hint: string,
  ): { before: Statement[]; value: Expression } {
    const { t, js, fresh } = this.cx;
    // A function would take the constant's name, and `void 0` has no width of its own.
    const staysInPlace =
      t.isIdentifier(value) ||
      isAnonymous(unwrapped(value)) ||
      t.isUnaryExpression(value, { operator: "void" });
    if (staysInPlace || widthOf(value) <= room) return { before: [], value };
    const name = fresh(hint);
    return { before: [js.declare("const", name, value)], value: t.identifier(name) };
  }
}
