import type { BabelFile } from "@babel/core";
import type { Node } from "@babel/types";
import { MacroError } from "babel-plugin-macros";
import { type Code, messageOf, type WarningCode } from "../diagnostics.js";
import { callerOptionsOf } from "./caller.js";
import { inOriginal, plain, type Position } from "./input-map.js";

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

  constructor(private readonly file: BabelFile) {}

  error(code: Code, at: Node, subject?: string): Error & Report {
    const reason = messageOf(code, subject);
    const { text, loc } = this.framed(at, reason);
    return Object.assign(new MacroError(text), { code: `monadic/${code}` as const, reason, loc });
  }

  warn(code: WarningCode, at: Node, subject?: string): void {
    const reason = messageOf(code, subject);
    const { text, loc } = this.framed(at, reason);
    const message = `${this.file.opts.filename ?? "unknown file"}: ${text}`;
    this.warnings.push({ code: `monadic/${code}`, reason, message, loc });
  }

  /** Gives out the warnings in source order, once the file is known to build. */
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
    // Babel draws a frame from the `code` of its file, which `BabelFile` does not say.
    const drawer: { buildCodeFrameError(node: object, message: string): Error } = Object.create(
      file,
      original ? { code: { value: original.code } } : {},
    );
    const place = original ?? at.loc;
    return {
      text: drawer.buildCodeFrameError(original ? { loc: original } : at, reason).message,
      loc: place ? { ...plain(place.start), end: plain(place.end) } : undefined,
    };
  }
}
