import type { BabelFile } from "@babel/core";
import type { Node } from "@babel/types";
import { MacroError } from "babel-plugin-macros";
import { type Code, messageOf, type WarningCode } from "../diagnostics.js";
import { callerOptionsOf } from "./caller.js";
import { inOriginal, lineAndColumn, type Position } from "./input-map.js";

/** The fields of a build error, and an item of `metadata.monadic.warnings`. */
export interface Report {
  code: `monadic/${Code | WarningCode}`;
  /** The message without its file name and frame. */
  reason: string;
  message: string;
  loc?: Position & { end: Position };
}

/** Turns the diagnostics of one file into errors and warnings. */
export class Reporter {
  private readonly warnings: Report[] = [];
  private readonly warnedOf = new Set<Node["loc"]>();

  constructor(private readonly file: BabelFile) {}

  error(code: Code, at: Node, subject?: string): Error & Report {
    const reason = messageOf(code, subject);
    const { text, loc } = this.framed(at, reason);
    return Object.assign(new MacroError(text), { code: `monadic/${code}` as const, reason, loc });
  }

  warn(code: WarningCode, at: Node, subject?: string): void {
    // One mistake can match two checks. The first is enough.
    if (at.loc && this.warnedOf.has(at.loc)) return;
    this.warnedOf.add(at.loc);
    const reason = messageOf(code, subject);
    const { text, loc } = this.framed(at, reason);
    const message = `${this.file.opts.filename ?? "unknown file"}: ${text}`;
    this.warnings.push({ code: `monadic/${code}`, reason, message, loc });
  }

  /** Publishes the warnings in source order. Call it once the whole file has compiled. */
  flush(): void {
    if (this.warnings.length === 0) return;
    const warnings = this.warnings.sort((a, b) => (a.loc?.line ?? 0) - (b.loc?.line ?? 0));
    const metadata: { monadic?: { warnings: Report[] } } = this.file.metadata;
    (metadata.monadic ??= { warnings: [] }).warnings.push(...warnings);
    if (callerOptionsOf(this.file).printsWarnings) {
      for (const { message } of warnings) console.warn(message);
    }
  }

  private framed(at: Node, reason: string): { text: string; loc: Report["loc"] } {
    const { file } = this;
    const original = at.loc && inOriginal(file, at.loc);
    // Babel draws a code frame from `file.code`. To show the original text, it is called on an
    // object that inherits from the file and overrides `code`.
    const withOriginalCode: { buildCodeFrameError(node: object, message: string): Error } =
      Object.create(file, original ? { code: { value: original.code } } : {});
    const place = original ?? at.loc;
    return {
      text: withOriginalCode.buildCodeFrameError(original ? { loc: original } : at, reason).message,
      loc: place ? { ...lineAndColumn(place.start), end: lineAndColumn(place.end) } : undefined,
    };
  }
}
