// The services that the passes are given, as `cx`. `babel/source-file.ts` implements them.
import type * as Babel from "@babel/core";
import type { FunctionExpression, Identifier, Node } from "@babel/types";
import type * as helpers from "../runtime/internal.js";
import type { Code, WarningCode } from "./diagnostics.js";
import type { RuntimeNames } from "./read/runtime-names.js";
import type { Builders } from "./syntax/builders.js";

export type Helper = keyof typeof helpers;

/** What the passes over a whole file may use. */
export interface FileContext {
  /** From the Babel that is running the macro, since node shapes differ between versions. */
  t: typeof Babel.types;
  template: typeof Babel.template;
  js: Builders;
  /** A name that neither the file nor the block uses. */
  fresh(hint: string): string;
  /** A reference to a helper of the runtime, which is then imported. */
  helper(name: Helper): Identifier;
}

/** What every pass over a block may use. There is one for each block. */
export interface Context extends FileContext {
  runtime: RuntimeNames;
  /** The file that holds the block, if Babel was told. */
  filename: string | undefined;
  /** Records the name that `node` had in the source, so that `finish/names.ts` can restore it. */
  keepName<N extends Node>(node: N, name: string): N;
  /**
   * Declares `fn` at the top level of the file, and returns its name. Returns `undefined` if it
   * must stay where it is, as when the macro was required inside a function.
   */
  declareAtTop(fn: FunctionExpression, parameters: string[]): string | undefined;
  /** Whether any variable of this name, anywhere in the file, can change after it is declared. */
  isReassigned(name: string): boolean;
  /** Stops the build. `subject` is the name that the diagnostic speaks of. */
  fail(code: Code, at: Node, subject?: string): never;
  warn(code: WarningCode, at: Node, subject?: string): void;
  /** A short quote of `node`, for a run-time message. */
  quote(node: Node): string;
}
