// A block that is used up where it stands needs no generator. Each chained method, and then the
// reader, becomes a few statements in the innermost loop:
//
//   ((_f, _left) => {
//     let _index = 0; const _items = [];
//     _done: { if (_left < 1) break _done; for (…) { _items.push(_f(x, _index++)); if (--_left < 1) break _done; } }
//     return _items;
//   })(f, _checkCount(n, "take"))
import type { BreakStatement, Expression, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStatement } from "../../ir.js";
import type { Locals } from "../../lower/locals.js";
import { isFunctionLiteral } from "../../read/consumers.js";
import { emitLoops, type Put } from "../loops.js";
import { emitSearch } from "../search.js";
import { IndexedLoops } from "./indexed-loops.js";
import { awaitFreeLoop, givesPrimitive } from "./await-free-loop.js";

/** What the methods and the reader of one block share. */
export class Fusion {
  readonly sources: IndexedLoops;
  /** Evaluated in order, outside the block's scope and before any of it. */
  readonly inputs: { name: string; value: Expression }[] = [];
  /** Tests that may stop the loops before they start. */
  readonly preconditions: Statement[] = [];
  protected readonly variables: Statement[] = [];
  private readonly done: string;
  private stopsEarly = false;
  private callbacksMayGivePromises = false;

  constructor(
    readonly cx: Context,
    protected readonly block: Block,
  ) {
    this.sources = new IndexedLoops(cx, block.async);
    this.done = cx.fresh("done");
  }

  input(hint: string, value: Expression): string {
    const name = this.cx.fresh(hint);
    this.inputs.push({ name, value });
    return name;
  }

  variable(hint: string, value?: Expression, kind: "let" | "const" = "let"): string {
    const name = this.cx.fresh(hint);
    this.variables.push(this.cx.js.declare(kind, name, value));
    return name;
  }

  /** Takes a method's callback, and gives a way to call it. The index goes last, if `f` could see it. */
  callback(
    method: string,
    f: Expression,
    index?: string,
  ): (...args: (Expression | string)[]) => Expression {
    const { t, js, helper } = this.cx;
    const name = this.input(
      method,
      isFunctionLiteral(f)
        ? f
        : js.at(f, js.call(helper("checkCallback"), f, t.stringLiteral(method))),
    );
    const ignoresIndex =
      f.type === "ArrowFunctionExpression" &&
      f.params.length <= (method === "reduce" ? 2 : 1) &&
      !f.params.some((parameter) => t.isRestElement(parameter));
    if (!ignoresIndex) index ??= this.counter();
    const mayGivePromise = method === "flatMap" || !givesPrimitive(f);
    this.callbacksMayGivePromises ||= mayGivePromise;
    return (...args) => {
      const call = js.at(f, js.call(name, ...args, ...(index ? [js.increment(index)] : [])));
      return mayGivePromise ? this.sources.settled(call) : call;
    };
  }

  counter(): string {
    return this.variable("index", this.cx.t.numericLiteral(0));
  }

  /** A `Put` for code that names the item more than once, or not at first. */
  named(put: (item: () => Expression) => Statement[]): Put {
    const { t, js, fresh } = this.cx;
    return (item) => {
      const name = fresh("item");
      return [js.declare("const", name, item), ...put(() => t.identifier(name))];
    };
  }

  /** Leaves every loop, closing what is open. */
  stop(): Statement {
    return this.breakOut();
  }

  breakOut(): BreakStatement {
    this.stopsEarly = true;
    return this.finish();
  }

  /** The whole block, handing each item to `put`. With `putMayJump`, that code may leave the loops. */
  emit(locals: Locals, put: Put, putMayJump = false): Statement[] {
    const { cx, block, sources, done } = this;
    const { t } = cx;
    // The await-free loop writes `put` twice, which is too much for a loop's body.
    const avoidsAwait = block.async && !this.callbacksMayGivePromises && !putMayJump;
    const loops = emitLoops(cx, block, locals, sources, {
      innermost: avoidsAwait ? awaitFreeLoop(cx, block, sources.waits, put) : undefined,
      put: (item) => put(sources.settled(item)),
      finish: () => this.finish(),
    });
    const body = [...this.preconditions, ...sources.enclose(loops, putMayJump || this.stopsEarly)];
    const breaks = findStatement(
      body,
      (inner) => t.isBreakStatement(inner) && inner.label?.name === done,
    );
    return [
      ...this.variables,
      ...(breaks || putMayJump
        ? [t.labeledStatement(t.identifier(done), t.blockStatement(body))]
        : body),
    ];
  }

  private finish(): BreakStatement {
    const { t } = this.cx;
    return t.breakStatement(t.identifier(this.done));
  }
}

/** The same for a block that needs a search. Its only item says to stop, and `first` then closes the rest. */
export class SearchFusion extends Fusion {
  override stop(): Statement {
    const { t, js, helper } = this.cx;
    return js.return(js.method(helper("Seq"), "pure", t.booleanLiteral(true)));
  }

  override emit(locals: Locals, put: Put): Statement[] {
    const { cx, preconditions } = this;
    const { js, helper } = cx;
    const search = emitSearch(cx, this.block, locals, put);
    const guarded =
      preconditions.length > 0
        ? js.method(helper("Seq"), "defer", js.arrow([], [...preconditions, js.return(search)]))
        : search;
    return [...this.variables, js.run(js.method(guarded, "first"))];
  }
}
