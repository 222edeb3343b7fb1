// Writes the loop for one bind of a sequence block. A range or an array literal gets a plain
// counting loop, here. Any other source is left to a subclass: `./generator-loops.ts` in a
// generator, and `./fused/indexed-loops.ts` in a fused block.
import type { CallExpression, Expression, Identifier, Statement } from "@babel/types";
import type { Context } from "../context.js";
import type { Bind } from "../ir.js";
import { isRange } from "../read/ranges.js";
import { unwrapped } from "../syntax/nodes.js";
import { counterFor } from "./range-counter.js";

/**
 * Builds the statements that handle one item, such as `_items.push(item)`. They must evaluate
 * `item` exactly once, and before anything else.
 */
export type Put = (item: Expression) => Statement[];

/** The variables that a `for` head declares. */
export type Head = [name: Identifier | string, value: Expression][];

/** Replaces the body of a fused loop. `./fused/await-free-loop.ts` is the one use. */
export interface CustomLoopBody {
  /** Declared in the loop's head. */
  variables: Head;
  round(
    loop: { items: string; index: string; cursor: string; current: Expression },
    body: (item: Expression) => Statement[],
  ): Statement[];
}

/** A bound name that is longer than this is not repeated in the names of its loop's variables. */
const LONGEST_REPEATED_NAME = 10;

export abstract class SourceLoops {
  /** Nested loops share this name, since each reads its item before the next loop starts. */
  private index: string | undefined;

  constructor(
    protected readonly cx: Context,
    protected readonly async: boolean,
  ) {}

  loop(bind: Bind, body: Statement[], customBody?: CustomLoopBody): Statement[] {
    const source = unwrapped(bind.source);
    if (isRange(source)) return this.overRange(bind, source, body);
    if (source.type === "ArrayExpression" && !this.async) return this.overLiteral(bind, body);
    return this.overAny(bind, body, customBody);
  }

  /** A loop with the code from `put` as its body, for a source that has no bound name. */
  each(source: Expression, name: string, put: Put, customBody?: CustomLoopBody): Statement[] {
    const { t, fresh } = this.cx;
    const item = fresh("item");
    return this.loop(
      { kind: "bind", source, name, target: t.identifier(item) },
      put(t.identifier(item)),
      customBody,
    );
  }

  protected abstract overAny(
    bind: Bind,
    body: Statement[],
    customBody?: CustomLoopBody,
  ): Statement[];

  /**
   * `for (let x = 1, _xEnd = _rangeEnd(n); x < _xEnd; x++)`, or a loop that computes `x` from an
   * index.
   */
  private overRange(bind: Bind, range: CallExpression, body: Statement[]): Statement[] {
    const { t, js } = this.cx;
    const fresh = (role: string) => this.nameFor(bind, role);
    const { before, first, limit, itemAt } = counterFor(this.cx, range, fresh);
    const { target, mutable } = bind;
    const counts = target && !mutable && !itemAt && target.name.length <= LONGEST_REPEATED_NAME;
    const counter = counts ? target : t.identifier(fresh("Index"));
    const index = t.identifier(counter.name);
    const item = counts ? [] : this.take(bind, itemAt?.(index) ?? index);
    const end = fresh(itemAt ? "Size" : "End");
    const head: Head = [[counter, first]];
    // The end goes with the range's other constants, if it has any.
    (before.length > 0 ? before : head).push([end, limit]);
    return [
      ...before.map(([name, value]) => js.declare("const", name, value)),
      this.forLoop(head, js.binary(counter.name, "<", end), counter.name, [...item, ...body]),
    ];
  }

  /** `const _xs = [1, 2]; for (let _i = 0; _i < _xs.length; _i++)` */
  private overLiteral(bind: Bind, body: Statement[]): Statement[] {
    const { js } = this.cx;
    const items = this.nameForItems(bind);
    const loop = this.byIndex(items, js.increment, (item) => [...this.take(bind, item), ...body]);
    return [js.declare("const", items, bind.source), loop];
  }

  protected byIndex(
    items: string,
    advance: (index: string) => Expression,
    body: (item: Expression) => Statement[],
  ): Statement {
    const { t, js, fresh } = this.cx;
    const index = (this.index ??= fresh("i"));
    const item = t.memberExpression(t.identifier(items), t.identifier(index), true);
    return t.forStatement(
      js.declare("let", index, t.numericLiteral(0)),
      js.binary(index, "<", js.member(items, "length")),
      advance(index),
      t.blockStatement(body(item)),
    );
  }

  /**
   * A name for the source: `_users` if the loop binds `user`, or `_items` if adding `s` would read
   * badly.
   */
  protected nameForItems(bind: Bind): string {
    const name = bind.target?.name ?? "";
    const hasPlural = name.length <= LONGEST_REPEATED_NAME && /^[a-z](\w*[^\Wsxy\d])?$/.test(name);
    return this.cx.fresh(hasPlural ? `${name}s` : "items");
  }

  /** `_userIndex`, for the role `Index` in the loop that binds `user`. */
  protected nameFor({ target }: Bind, role: string): string {
    const repeats = target && target.name.length <= LONGEST_REPEATED_NAME;
    return this.cx.fresh(repeats ? target.name + role : role.toLowerCase());
  }

  /** Declares the bound name, if there is one. */
  protected take({ target, mutable }: Bind, item: Expression): Statement[] {
    return target ? [this.cx.js.declare(mutable ? "let" : "const", target, item)] : [];
  }

  protected forLoop(head: Head, test: Expression, counter: string, body: Statement[]): Statement {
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
