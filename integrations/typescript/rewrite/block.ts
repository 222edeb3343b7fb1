// Rewrites the function of a labelled block for the twin:
//
//   () => { … }      function* ($) { … }
import { explanationOf, type Report } from "../check/reports.js";
import type { MacroCall } from "../syntax/calls.js";
import { statementsIn } from "../syntax/shapes.js";
import type { Context } from "./context.js";
import { resultOf } from "./result.js";
import { rewriteSteps } from "./steps.js";
import { aliasLexicalThis } from "./lexical-this.js";

const NOT_ALL_PATHS_RETURN = 7030;
const NO_OVERLOAD_MATCHES = 2769;

export function rewriteBlock(cx: Context, call: MacroCall): void {
  const { ts, draft, at, text } = cx;
  const { block, argument, dictionary, isAsync } = call;
  const monad = dictionary ? text.slice(at(dictionary).start, dictionary.end) : "Seq";
  const binder = draft.fresh("$");
  const result = resultOf(cx, call);
  const reads = ts.isArrowFunction(block) ? aliasLexicalThis(cx, block) : [];
  const { kinds, failing } = rewriteSteps(cx, block.body, { binder, result, monad });

  const returns = statementsIn(ts, block.body).filter(ts.isReturnStatement);
  for (const statement of result.isDeclared ? returns : []) {
    const { expression } = statement;
    if (!expression) continue;
    const { start } = at(statement);
    const keyword = { start, end: start + "return".length };
    draft.replace(at(statement), () => result.give(keyword, () => draft.copy(at(expression))));
  }

  function explain(diagnostic: { code: number }): Report | "ignore" | undefined {
    // The twin returns a last bind's value. The user wrote no `return`, so none can be missing.
    const givesValue = returns.some(({ expression }) => expression) || kinds.has("pure");
    if (diagnostic.code === NOT_ALL_PATHS_RETURN && !givesValue) return "ignore";
    // The twin is always a valid generator, so no overload matches only if the monad has no `async`.
    const isRefused = diagnostic.code === NO_OVERLOAD_MATCHES && isAsync;
    return isRefused ? explanationOf("async-unsupported", monad) : undefined;
  }

  // A JSDoc `@returns` would be read as the generator's type, so the comment is replaced too.
  const isDocumented = !!ts.getJSDocReturnType(block);
  const range = isDocumented ? { start: argument.pos, end: argument.end } : at(argument);
  const head = { start: at(block).start, end: block.body.pos };
  const keyword = `${isAsync ? "async " : ""}function* ${block.name ? ts.idText(block.name) : ""}`;
  draft.replace(range, () => {
    if (reads.length > 0) {
      draft.write(`(${binder}) => { `, head, { explain });
      for (const read of reads) read();
      draft.write(`return (${keyword}() {`, head, { explain });
    } else draft.write(`${keyword}(${binder}) {`, head, { explain });
    result.declare();
    const { pos, end } = block.body.statements;
    const closing = Math.min(ts.skipTrivia(text, end), block.end);
    draft.copy({ start: pos, end: closing });
    failing.declare();
    draft.copy({ start: closing, end: block.end });
    if (reads.length > 0) draft.write(")(); }", { start: block.end, end: block.end });
  });
}
