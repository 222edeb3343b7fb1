// This package's errors, as TypeScript diagnostics. They use the macro's messages, with numbers
// that TypeScript does not use.
import type TS from "typescript";
import { messageOf } from "../../../macro/diagnostics.js";
import type { Compiler, Range } from "../syntax/compiler.js";

const NUMBERS = {
  "dropped-value": 990001,
  "returned-monad": 990002,
  "unknown-label": 990003,
  "keyword-needs-expression": 990004,
  "object-after-label": 990005,
  "jump-to-bind": 990006,
  "guard-needs-empty": 990007,
  "async-unsupported": 990008,
};

/** For whatever stops `monadic-tsc` from writing a file's JavaScript. */
export const CANNOT_EMIT = 990000;

export interface Report {
  code: number;
  messageText: string;
}

export function reportOf(code: keyof typeof NUMBERS, subject: string): Report {
  return { code: NUMBERS[code], messageText: messageOf(code, subject) };
}

export function errorAt(
  ts: Compiler,
  file: TS.SourceFile,
  { start, end }: Range,
  report: Report,
): TS.Diagnostic {
  return { ...report, category: ts.DiagnosticCategory.Error, file, start, length: end - start };
}
