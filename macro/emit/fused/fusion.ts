// The state that the parts of one fused block share: its inputs and its variables.
// `./index.ts` shows what they add up to.
import type { Expression, Node, Statement } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, findStatement } from "../../ir.js";
import { isFunctionLiteral, isPrimitive, outcomesOf } from "../../syntax/nodes.js";
import type { Put } from "../sources.js";
import { IndexedLoops } from "./indexed-loops.js";

interface CallbackOptions {
  /** How many arguments come before the index. */
  indexAt?: number;
  /** The variable that counts the calls, if the method has declared one. */
  index?: string;
  /** Its result is read as a source, whose items may be promises whatever it looks like. */
  givesSource?: boolean;
}

/**
 * Each chained method, and the collector, registers here what it needs. A subclass writes it all:
 * `./loop-fusion.ts` or `./search-fusion.ts`.
 */
export abstract class Fusion {
  readonly sources: IndexedLoops;
  /**
   * The methods' arguments. They are evaluated in order before the block starts, and outside its
   * scope.
   */
  readonly inputs: { name: string; value: Expression }[] = [];
  /** Statements that may end the block before its first loop, as `take(0)` does. */
  readonly preconditions: Statement[] = [];
  protected readonly variables: Statement[] = [];
  protected callbacksMayGivePromises = false;

  constructor(
    readonly cx: Context,
    protected readonly block: Block,
  ) {
    this.sources = new IndexedLoops(cx, block.async);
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
    { indexAt = 1, index, givesSource }: CallbackOptions = {},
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
      f.params.length <= indexAt &&
      !f.params.some((parameter) => t.isRestElement(parameter));
    if (!ignoresIndex) index ??= this.counter();
    const mayGivePromise = givesSource || !givesPrimitive(f);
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
  abstract stop(): Statement;
}

/** True if `f` is a function literal that returns only primitives, and so never a promise. */
function givesPrimitive(f: Expression): boolean {
  if (!isFunctionLiteral(f) || f.async || f.generator) return false;
  const mayBeObject = (value: Node) => !outcomesOf(value).every(isPrimitive);
  if (f.body.type !== "BlockStatement") return !mayBeObject(f.body);
  return !findStatement(
    f.body.body,
    (inner) => inner.type === "ReturnStatement" && inner.argument && mayBeObject(inner.argument),
  );
}
