// An async sequence awaits only what is a promise. The first value of a run is awaited whatever it
// is, so that the caller goes on before the block's items do.
import type { Expression, Identifier, Statement } from "@babel/types";
import type { Context } from "../../context.js";

export class Waits {
  private variables: { isFirst: string; held: string } | undefined;

  constructor(private readonly cx: Context) {}

  /** `value` once it has settled. As in `for await`, an async `cursor`'s items are taken as they are. */
  settled(value: Expression, cursor?: string): Expression {
    const { t, js } = this.cx;
    let waits = this.mustWait(value);
    if (cursor) {
      waits = t.logicalExpression("&&", waits, js.not(this.ask(t.identifier(cursor), "waits")));
    }
    return t.conditionalExpression(waits, this.awaited(value), this.held());
  }

  /** Evaluates `value`, which is then `held`, and says whether it must be `awaited`. */
  mustWait(value: Expression): Expression {
    const { t, js } = this.cx;
    const { isFirst, held } = this.names();
    return t.logicalExpression("||", this.isPromise(js.assign(held, value)), t.identifier(isFirst));
  }

  held(): Identifier {
    return this.cx.t.identifier(this.names().held);
  }

  awaited(origin?: Expression): Expression {
    const { t, js } = this.cx;
    const awaited = t.awaitExpression(this.held());
    return t.sequenceExpression([
      js.assign(this.names().isFirst, t.booleanLiteral(false)),
      origin ? js.at(origin, awaited) : awaited,
    ]);
  }

  isPromise(value: Expression): Expression {
    const { t, js } = this.cx;
    const then = t.unaryExpression("typeof", this.ask(value, "then"));
    return js.binary(then, "===", t.stringLiteral("function"));
  }

  /** The variables, if anything has needed them. */
  declarations(): Statement[] {
    const { t, js } = this.cx;
    if (!this.variables) return [];
    const { isFirst, held } = this.variables;
    return [js.declare("let", isFirst, t.booleanLiteral(true)), js.declare("let", held)];
  }

  private names(): { isFirst: string; held: string } {
    const { fresh } = this.cx;
    return (this.variables ??= { isFirst: fresh("isFirst"), held: fresh("value") });
  }

  private ask(object: Expression, name: string): Expression {
    const { t } = this.cx;
    return t.optionalMemberExpression(object, t.identifier(name), false, true);
  }
}
