// Every `await` costs a microtask, so a fused async block awaits a value only if it is a promise:
//
//   typeof (_value = item)?.then === "function" || _isFirst
//     ? (_isFirst = false, await _value)
//     : _value
//
// The first value is always awaited. That way the caller's own code continues before any item is
// handled, whether or not the items are promises.
import type { Expression, Identifier, Statement } from "@babel/types";
import type { Context } from "../../context.js";

export class ConditionalAwait {
  private variables: { isFirst: string; saved: string } | undefined;

  constructor(private readonly cx: Context) {}

  /**
   * The expression shown above. The items of an async iterator are not awaited again, as in `for
   * await`. `cursor` names the variable that says whether the item came from one.
   */
  awaitIfPromise(value: Expression, cursor?: string): Expression {
    const { t, js } = this.cx;
    let test = this.needsAwait(value);
    if (cursor) {
      test = t.logicalExpression(
        "&&",
        test,
        js.not(this.optionalMember(t.identifier(cursor), "waits")),
      );
    }
    return t.conditionalExpression(test, this.awaited(value), this.saved());
  }

  /** Saves `value` in `_value`, and tests whether it must be awaited. */
  needsAwait(value: Expression): Expression {
    const { t, js } = this.cx;
    const { isFirst, saved } = this.names();
    return t.logicalExpression(
      "||",
      this.isPromise(js.assign(saved, value)),
      t.identifier(isFirst),
    );
  }

  saved(): Identifier {
    return this.cx.t.identifier(this.names().saved);
  }

  awaited(origin?: Expression): Expression {
    const { t, js } = this.cx;
    const awaited = t.awaitExpression(this.saved());
    return t.sequenceExpression([
      js.assign(this.names().isFirst, t.booleanLiteral(false)),
      origin ? js.at(origin, awaited) : awaited,
    ]);
  }

  isPromise(value: Expression): Expression {
    const { t, js } = this.cx;
    const then = t.unaryExpression("typeof", this.optionalMember(value, "then"));
    return js.binary(then, "===", t.stringLiteral("function"));
  }

  /** Declares `_isFirst` and `_value`, if any code has used them. */
  declarations(): Statement[] {
    const { t, js } = this.cx;
    if (!this.variables) return [];
    const { isFirst, saved } = this.variables;
    return [js.declare("let", isFirst, t.booleanLiteral(true)), js.declare("let", saved)];
  }

  private names(): { isFirst: string; saved: string } {
    const { fresh } = this.cx;
    return (this.variables ??= { isFirst: fresh("isFirst"), saved: fresh("value") });
  }

  private optionalMember(object: Expression, name: string): Expression {
    const { t } = this.cx;
    return t.optionalMemberExpression(object, t.identifier(name), false, true);
  }
}
