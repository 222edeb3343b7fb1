import type TS from "typescript";
import type { Compiler, Range } from "../syntax/compiler.js";
import type { Draft } from "./draft.js";

/** One file's rewrite. */
export interface Context {
  ts: Compiler;
  text: string;
  draft: Draft;
  at(node: TS.ReadonlyTextRange): Range;
  /** Finds the declaration of a variable. */
  resolve(use: TS.Identifier): TS.Node | undefined;
  /** The new names of variables, and of `this` and the like. Nested blocks share it. */
  aliases: Map<TS.Node, string>;
  hiding: Hiding[];
  /** The `for…of` of each long bind. */
  bindLoops: Set<TS.Node>;
  /** Tests of whether a position can be unreachable only because a bind fails. */
  afterFailures: ((position: number) => boolean)[];
  /** Whether a block misuses a label, which the macro reports. */
  hasMisusedLabel: boolean;
}

/** A bind that may hide another variable of the same name, and where in the source it does. */
export interface Hiding extends Range {
  name: string;
}
