// How a method reads an async sequence. Each one is a `reduce`, with a list of the methods that are
// chained before it. So `m.filter(test).map(f).reduce(add, 0)` takes each item of `m` through
//
//   filter test → map f → reduce add
//
// It waits only when a callback gives a promise.
import { isPromise } from "../../core/promises.js";
import { type Rule, type Stage, stageOf, type Step } from "../shared/methods.js";

type Reduce<Value> = (total: Value, item: Value, index: number) => unknown;

/** Whether the reducer wants no more items. It is a promise while a callback is under way. */
type IsDone = boolean | Promise<boolean>;

/** The rule of a method that gives at most one item for each. A reducer can follow no other. */
export type ReducibleRule = Exclude<Rule, { gives: "items of result" }>;

type ReducibleStage = Stage<ReducibleRule>;

export class AsyncReducer {
  /** How many items have reached `reduce`. */
  count = 0;
  private methods: ReducibleStage | undefined = undefined;
  private isDone = false;
  private readonly reduce: Reduce<unknown>;

  constructor(
    reduce: Reduce<never>,
    public total?: unknown,
  ) {
    // The cast is safe: the public signatures say what the items and the total are.
    this.reduce = reduce as Reduce<unknown>;
  }

  /** Puts a chained method in front of the others. */
  prepend(rule: ReducibleRule, f: Step): void {
    this.methods = stageOf(rule, f, this.methods);
  }

  /** Takes an item that has settled. The next may come only once the answer has settled too. */
  put(item: unknown): IsDone {
    return this.passOn(this.methods, item);
  }

  putOnceSettled(item: unknown): IsDone {
    return Promise.resolve(item).then((settled) => this.put(settled));
  }

  private passOn(method: ReducibleStage | undefined, item: unknown): IsDone {
    for (; method !== undefined; method = method.outer) {
      // Callbacks are called with no `this`, since they are the user's.
      const { f, rule } = method;
      const result = f(item, method.index++);
      if (isPromise(result)) return this.passOnOnceSettled(method, item, result);
      if (rule.gives === "result") item = result;
      else if (!this.passes(rule, result, method)) return this.isDone;
    }
    const { reduce } = this;
    const total = reduce(this.total, item, this.count++);
    if (isPromise(total)) return this.keepOnceSettled(total);
    this.total = total;
    return this.isDone;
  }

  private passOnOnceSettled(method: ReducibleStage, item: unknown, promise: unknown): IsDone {
    const { rule, outer } = method;
    return Promise.resolve(promise).then((result) => {
      if (rule.gives === "result") return this.passOn(outer, result);
      return this.passes(rule, result, method) ? this.passOn(outer, item) : this.isDone;
    });
  }

  private keepOnceSettled(promise: unknown): IsDone {
    return Promise.resolve(promise).then((total) => {
      this.total = total;
      return this.isDone;
    });
  }

  /** Whether an item goes on from a method that tests it. Once that method is done, the read is. */
  private passes(rule: Rule & { gives: "item" }, result: unknown, method: Stage): unknown {
    const passes = rule.passes(result, method);
    if (method.isDone) this.isDone = true;
    return passes;
  }
}
