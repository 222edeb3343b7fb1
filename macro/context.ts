import type * as Babel from "@babel/core";
import type { FunctionExpression, Identifier, Node } from "@babel/types";
import type * as helpers from "../runtime/internal.js";
import type { Code } from "./diagnostics.js";
import type { Builders } from "./syntax/builders.js";

export type Helper = keyof typeof helpers;

/** What every pass may use. There is one for each block. */
export interface Context {
  /** The host Babel's own, since node shapes differ between versions. */
  t: typeof Babel.types;
  template: typeof Babel.template;
  js: Builders;
  /** A name that neither the file nor the block uses. */
  fresh(hint: string): string;
  /** A reference to a helper of the runtime, which is then imported. */
  helper(name: Helper): Identifier;
  /** Declares `fn` at the top level of the file, if helpers are in reach there, and gives its name. */
  declareAtTop(fn: FunctionExpression, parameters: string[]): string | undefined;
  /** Stops the build. `subject` is the name that the diagnostic speaks of. */
  fail(code: Code, at: Node, subject?: string): never;
  /** A short quote of `node`, for a run-time message. */
  quote(node: Node): string;
}
