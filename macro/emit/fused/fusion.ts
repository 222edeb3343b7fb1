// The state that the parts of one fused block share: its inputs, its variables, and the label that
// ends it. `./index.ts` shows what they add up to.
import type { BreakStatement, Expression, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStatement } from "../../ir.js";
import type { Locals } from "../../lower/locals.js";
import { isFunctionLiteral } from "../../read/consumers.js";
import { emitLoops, type Put } from "../loops.js";
import { emitSearch } from "../search.js";
import { IndexedLoops } from "./indexed-loops.js";
import { awaitFreeLoop, givesPrimitive } from "./await-free-loop.js";

/**
 * Each chained method, and the collector, registers here what it needs. Then `emit` writes it all.
 */
export class Fusion {
  readonly sources: IndexedLoops;
  /**
   * The methods' arguments. They are evaluated in order before the block starts, and outside its
   * scope.
   */
  readonly inputs: { name: string; value: Expression }[] = [];
  /** Statements that may end the block before its first loop, as `take(0)` does. */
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

  /** Registers a method's argument, and returns the name of the variable that will hold it. */
  input(hint: string, value: Expression): string {
    const name = this.cx.fresh(hint);
    this.inputs.push({ name, value });
    return name;
  }

  /** Declares a variable before the loops, and returns its name. */
  variable(hint: string, value?: Expression, kind: "let" | "const" = "let"): string {
    const name = this.cx.fresh(hint);
    this.variables.push(this.cx.js.declare(kind, name, value));
    return name;
  }

  /**
   * Registers a method's callback, and returns a function that builds a call of it. The item's
   * index is passed as the last argument, unless `f` plainly has no way to read it.
   */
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
      return mayGivePromise ? this.sources.awaitIfPromise(call) : call;
    };
  }

  counter(): string {
    return this.variable("index", this.cx.t.numericLiteral(0));
  }

  /**
   * Makes a `Put` that first saves the item in a constant. Use it for code that reads the item more
   * than once, or that evaluates something else before it.
   */
  withSavedItem(put: (item: () => Expression) => Statement[]): Put {
    const { t, js, fresh } = this.cx;
    return (item) => {
      const name = fresh("item");
      return [js.declare("const", name, item), ...put(() => t.identifier(name))];
    };
  }

  /** A statement that ends the block early. Any open iterators are then closed. */
  stop(): Statement {
    return this.breakOut();
  }

  breakOut(): BreakStatement {
    this.stopsEarly = true;
    return this.finish();
  }

  /**
   * The block's loops, with the code from `put` for each item. `putMayJump` says that this code is
   * the body of the user's `for…of`, and so may leave the loops with `break` or `return`.
   */
  emit(locals: Locals, put: Put, putMayJump = false): Statement[] {
    const { cx, block, sources, done } = this;
    const { t } = cx;
    // The await-free loop has two copies of `put`'s code, and a `for…of` body may be too large to
    // copy.
    const avoidsAwait = block.async && !this.callbacksMayGivePromises && !putMayJump;
    const loops = emitLoops(cx, block, locals, sources, {
      innermost: avoidsAwait ? awaitFreeLoop(cx, block, sources.conditionalAwait, put) : undefined,
      put: (item) => put(sources.awaitIfPromise(item)),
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

/**
 * Fusion for a block with a join point, which runs as a search (see `../search.ts`). Its code is in
 * callbacks, which cannot `break`. So it gives no items while it runs, and one dummy item to stop.
 * The search is read with `first()`, which closes the open iterators when that item comes.
 */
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
