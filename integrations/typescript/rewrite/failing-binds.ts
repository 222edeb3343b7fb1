// A `_:` bind of a value that cannot succeed ends control flow. TypeScript ends it at a call whose
// overload returns `never`, so the twin passes the bound value to such a function:
//
//   if (!user) _: Result.err("missing");     if (!user) { const value = yield* $(…); ends(value); }
//
//   function ends(value: never): never;
//   function ends(value: unknown): void;
//
// The call stands as late in its braces as it can. TypeScript forgets what it has narrowed in code
// that it cannot reach, so statements after the call could get errors that they do not deserve.
import type TS from "typescript";
import type { Label } from "../../../macro/labels/rules.js";
import { contains, type Range } from "../syntax/compiler.js";
import { shapeOf, statementsIn } from "../syntax/shapes.js";
import type { Context } from "./context.js";
import { IGNORED } from "./draft.js";
import { mayBeCircular, standInFor } from "./loop-cycles.js";

/** What `$(m)` gives, if `m` cannot succeed. */
const FAILING = "{ [Symbol.asyncIterator](): { next(): Promise<IteratorResult<unknown, never>> } }";

/** The ignored binds of one block. */
export class FailingBinds {
  private ends: string | undefined;
  private readonly endingTypes = new Set(["never"]);

  constructor(
    private readonly cx: Context,
    private readonly body: TS.Block,
    private readonly labels: Map<TS.Node, Label<TS.Node>>,
    private readonly binder: string,
  ) {}

  /** Registers the call for one bind. Gives the name of a `const` if the call needs its value. */
  add(statement: TS.Node, source: TS.Expression, scope: TS.Node): string | undefined {
    const { ts, draft, at } = this.cx;
    const { kind, parts } = shapeOf(ts, scope);
    const list = kind === "braces" || kind === "case" ? parts : [scope];
    const rest = list.filter(({ pos }) => pos >= statement.end);
    const exit = rest.find((later) => this.exits(later));
    if (exit && !isJump(shapeOf(ts, exit).kind)) return undefined;

    const isCircular = mayBeCircular(this.cx, statement, this.body);
    const standIn = isCircular ? standInFor(this.cx, source, this.body) : undefined;
    if (isCircular && !standIn) return undefined;
    if (standIn) this.endingTypes.add(FAILING);
    const value = standIn ? undefined : draft.fresh(IGNORED);
    const ends = this.ends ?? this.start(statement);
    const anchor = at(exit ?? rest.at(-1) ?? statement);
    const call = (): void => {
      draft.write(`; ${ends}(${value ?? `${this.binder}(${standIn?.()})`})`);
      this.endStatement(exit ? anchor.start : anchor.end);
    };
    draft.replace(anchor, () => {
      if (exit) call();
      draft.copy(anchor);
      if (!exit) call();
    });
    return value;
  }

  /** Writes the function, at the end of the block. */
  declare(): void {
    const { ends, cx } = this;
    if (!ends) return;
    const isJavaScript = this.body.flags & cx.ts.NodeFlags.JavaScriptFile;
    const overload = (takes: string, gives: string) =>
      isJavaScript
        ? `\n/** @overload\n@param {${takes}} _\n@returns {${gives}} */`
        : `function ${ends}(_: ${takes}): ${gives}; `;
    const overloads = [...this.endingTypes].map((type) => overload(type, "never")).join("");
    const implementation = isJavaScript
      ? `\n/** @param {unknown} _ */ function ${ends}(_) {}`
      : `function ${ends}(_: unknown) {}`;
    this.endStatement(this.body.statements.end);
    cx.draft.write(` ${overloads}${overload("unknown", "void")}${implementation}`);
  }

  /** A span of unreachable code may end here, and is reported only if its end has a source. */
  private endStatement(position: number): void {
    this.cx.draft.write(";", { start: position, end: position });
  }

  /** Called for the first bind that gets a call. */
  private start(first: TS.Node): string {
    const { ts, draft, afterFailures } = this.cx;
    const unreachable: Range[] = [this.body, ...statementsIn(ts, this.body)].flatMap((node) => {
      const { kind, parts } = shapeOf(ts, node);
      const exit = (kind === "braces" || kind === "case") && parts.find((one) => this.exits(one));
      return exit ? { start: exit.end, end: node.end } : [];
    });
    afterFailures.push((position) => {
      const holds = (range: Range) => contains(range, { start: position, end: position });
      return holds({ start: first.end, end: this.body.end }) && !unreachable.some(holds);
    });
    return (this.ends = draft.fresh("ends"));
  }

  /** True if the syntax alone shows that the next statement never runs after this one. */
  private exits(statement: TS.Node): boolean {
    const { ts } = this.cx;
    const label = this.labels.get(statement);
    const { kind, parts } = shapeOf(ts, statement);
    if (label?.kind === "bind") {
      return label.isTail || (!!label.loop?.body && this.exits(label.loop.body));
    }
    if (kind === "braces") return parts.some((part) => this.exits(part));
    if (kind === "if") return parts.length === 2 && parts.every((part) => this.exits(part));
    const isThrow = statement.kind === ts.SyntaxKind.ThrowStatement;
    return label?.kind === "pure" || isJump(kind) || isThrow || ts.isReturnStatement(statement);
  }
}

function isJump(kind: string): boolean {
  return kind === "break" || kind === "continue";
}
