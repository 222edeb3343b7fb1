// Each branch gets its own copy of a variable. A closure made before a bind keeps the old copy, so
// it must not be there to see the variable change, nor change it itself.
import type { Context } from "../context.js";
import type { Block } from "../ir.js";
import { isGenerated } from "../syntax/nodes.js";
import type { Scopes, Use, Variable } from "../syntax/variables.js";
import { type Callback, collectMentions, type Mention } from "./mentions.js";

/** A callback that would meet a stale copy of `use`'s variable, if it were kept. */
export interface Loan extends Omit<Callback, "isKnown"> {
  use: Use;
}

export interface Captures {
  /** A use in a closure, if there is one, that keeps its variable from being copied. */
  conflict: Use | undefined;
  loans: Loan[];
}

export function findCaptures(
  cx: Context,
  block: Block,
  scopes: Scopes,
  changing: Variable[],
): Captures {
  const { mentions, lastBind } = collectMentions(cx, block, scopes);
  const loans = new Map<Callback["fn"], Loan>();
  for (const variable of changing) {
    const all = mentions.get(variable) ?? [];
    const declared = all.find(({ use }) => use.role === "declare");
    const writes = all.filter(({ use }) => use.role === "write");
    // Every round of a loop has its own copy of what is declared in it, or in its head.
    const repeating = (mention: Mention) =>
      mention.loops.filter((loop) => !declared?.loops.includes(loop));
    const outlives = (capture: Mention): boolean =>
      capture.use.role === "write"
        ? capture.stage < lastBind ||
          all.some(({ stage }) => stage > capture.stage) ||
          repeating(capture).length > 0
        : writes.some(
            (write) =>
              write.stage > capture.stage ||
              repeating(capture).some((loop) => write.loops.includes(loop)),
          );

    for (const mention of all) {
      if ((!mention.lasting && mention.callbacks.length === 0) || !outlives(mention)) continue;
      if (mention.lasting) return { conflict: mention.use, loans: [] };
      for (const { fn, owner, isKnown, mayWait } of mention.callbacks) {
        // In JavaScript a loop's lazy source sees what the rounds assign, so it must have finished.
        const seesRounds = !!owner && writes.some(({ loops }) => loops.includes(owner));
        const { use } = mention;
        // A nested block is started once, and then runs on where no check would see it.
        if (seesRounds && isGenerated(fn)) return { conflict: use, loans: [] };
        if (seesRounds) loans.set(fn, { fn, use, mayWait });
        else if (!isKnown && !loans.has(fn)) loans.set(fn, { fn, use, owner, mayWait });
      }
    }
  }
  return { conflict: undefined, loans: [...loans.values()] };
}
