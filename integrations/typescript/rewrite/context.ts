import type TS from "typescript";
import type { Compiler, Range } from "../syntax/compiler.js";
import type { Draft } from "./draft.js";

/** One file's rewrite. */
export interface Context {
  ts: Compiler;
  text: string;
  draft: Draft;
  at(node: TS.ReadonlyTextRange): Range;
  /** The new names of variables, and of `this` and the like. Nested blocks share it. */
  aliases: Map<TS.Node, string>;
  hiding: Hiding[];
}

/** A bind that may hide another variable of the same name, and where in the source it does. */
export interface Hiding extends Range {
  name: string;
}
