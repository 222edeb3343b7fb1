// This package's errors and warnings, with numbers that TypeScript does not use.
import type TS from "typescript";
import { messageOf } from "../../../macro/diagnostics.js";
import type { Problem } from "../../transform/problems.js";
import type { Range } from "../syntax/compiler.js";

/** What only types can show. `%s` stands for the code at fault. Each has a row in docs/errors.md. */
const TYPED = {
  "bound-promise":
    "`%s` is a promise of a plain value, which a bind cannot take. Write `const x = await %s;` in an async block.",
  "ignored-result":
    "The value of `%s` holds a failure or an action of its own, and this bind ignores it: a failure becomes a success. Bind that too, as in `inner: …; _: inner;` or `yield* $(yield* $(…));`, with `all` for an array. To ignore it on purpose, give it a name and write `void inner;`.",
  "dropped-action":
    "`%s` only describes work, and nothing runs it. Bind it in a block, as in `_: action;` or `_: App.all(actions);`, or pass it to `run`. To drop it on purpose, put `void` before it.",
  "awaited-action":
    "`%s` only describes work, and awaiting does not run it. Write `await Task.run(action)`, with a stack's own `run` inside, and with `all` in place of `Promise.all`. In a block, bind it. To pass it on unrun, wrap it in an object: `{ action }`.",
  "object-guard":
    "`%s` is a promise, an Option or a Result, which is always truthy, so a guard cannot test it. Test `await promise`, `option.some` or `result.ok`. To test the object itself, write `Boolean(…)`.",
};

const NUMBERS: Record<string, number | undefined> = {
  "dropped-value": 990001,
  "returned-monad": 990002,
  "unknown-label": 990003,
  "keyword-needs-expression": 990004,
  "object-after-label": 990005,
  "jump-to-bind": 990006,
  "guard-needs-empty": 990007,
  "async-unsupported": 990008,
  "bound-promise": 990011,
  "ignored-result": 990012,
  "dropped-action": 990013,
  "awaited-action": 990014,
  "object-guard": 990015,
};
/** For whatever stops `monadic-tsc` from writing a file's JavaScript. */
const CANNOT_EMIT = 990000;
const OTHER_ERROR = 990009;
const OTHER_WARNING = 990010;

/** What a check finds. */
export interface Mistake {
  code: "dropped-value" | "returned-monad" | keyof typeof TYPED;
  node: TS.Node;
}

export interface Report {
  code: number;
  messageText: string;
}

/** `Problem` is the macro's form for a report, and the checks use it too. */
export function problemOf(code: Mistake["code"], subject: string, range: Range): Problem {
  const isShared = code === "dropped-value" || code === "returned-monad";
  const reason = isShared
    ? messageOf(code, subject)
    : `${TYPED[code].replaceAll("%s", () => subject)} [monadic/${code}]`;
  const isWarning = !isShared && code !== "bound-promise";
  return { ...range, code: `monadic/${code}`, reason, isWarning };
}

export function reportOf({ code, reason, isWarning }: Omit<Problem, keyof Range>): Report {
  const number = NUMBERS[code.replace("monadic/", "")];
  return { code: number ?? (isWarning ? OTHER_WARNING : OTHER_ERROR), messageText: reason };
}

/** The macro's words for a type error of a twin, which would otherwise be about generated code. */
export function explanationOf(
  code: "guard-needs-empty" | "async-unsupported",
  monad: string,
): Report {
  return reportOf({ code, reason: messageOf(code, monad), isWarning: false });
}

export function refusalOf(reason: string): Report {
  return { code: CANNOT_EMIT, messageText: `No JavaScript was written for this file. ${reason}` };
}

// `DiagnosticCategory`, which is alike in every version.
export const WARNING: TS.DiagnosticCategory.Warning = 0;
export const ERROR: TS.DiagnosticCategory.Error = 1;

export function diagnosticAt(
  file: TS.SourceFile,
  { start, end }: Range,
  report: Report,
  category: TS.DiagnosticCategory = ERROR,
): TS.Diagnostic {
  return { ...report, category, file, start, length: end - start };
}

/** A warning of this package's, which must not fail the check. */
export function isOwnWarning({ code, category }: TS.Diagnostic): boolean {
  return category === WARNING && code >= CANNOT_EMIT;
}
