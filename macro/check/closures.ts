// Each branch of a block gets its own copy of a variable that changes, and a closure keeps the copy
// that it was made with. This pass finds the closures that could meet an outdated copy:
//
//   tree.walk((n) => { found = n; });   passed straight to a call
//   const read = () => found;           any other closure
//   x: xs; found += x;
//
// Each is either a callback, which gets a run-time check, or a conflict, which no check can make safe.
// `Locals` runs this pass, while the block is emitted, and acts on the answer:
//
//   the monad        a callback is                      a conflict is
//   cannot branch    not looked for: nothing is copied
//   branches         one that is passed to any call     a build error
//   not identified   one passed to a known method       left to share the variable; a second value throws
import type { Expression, Function as FunctionNode, Node } from "@babel/types";
import { type Block, marksOf } from "../ir.js";
import { runeOf } from "../syntax/runes.js";
import type { Use, Variable } from "../syntax/variables.js";
import {
  type InBlock,
  isCall,
  isCalleeOf,
  knownUseOf,
  passesOn,
  storesArgument,
} from "./known-methods.js";
import { type Closure, collectMentions, type Mention, type Position } from "./mentions.js";

/** A function that needs a check, because of one mention of a variable. */
export interface Callback {
  fn: FunctionNode;
  /** The variable, as it was written. */
  name: string;
  /** Set if the source of a bind or a loop, the `owner`, may call it while giving values. */
  source?: { owner: Node; mayStartLate: boolean; mayRepeat: boolean } | undefined;
  /** An async or generator function may go on after a bind, so this use of the variable is checked too. */
  useAfterPause?: Expression | undefined;
}

/** Gives the callbacks to check, or else the first use in a closure that no check can make safe. */
export function findClosures(
  cx: InBlock,
  block: Block,
  changing: Variable[],
): { conflict?: Use; callbacks: Callback[] } {
  const { mentions, afterLastBind } = collectMentions(cx, block, cx.scopes);
  const callbacks: Callback[] = [];
  for (const variable of changing) {
    const all = mentions.filter((mention) => mention.variable === variable);
    const ofCopy = closureOverCopiedRune(all);
    if (ofCopy) return { conflict: ofCopy, callbacks: [] };
    for (const mention of all) {
      if (mention.closures.length === 0 || !mayBeOutdated(mention, all, afterLastBind)) continue;
      for (const closure of mention.closures) {
        const callback = asCallback(cx, closure, mention, all);
        if (!callback) return { conflict: mention, callbacks: [] };
        callbacks.push(callback);
      }
    }
  }
  return { callbacks };
}

/** A copy of `let n = $state(0)` is a plain variable, so a closure over it would not be reactive. */
function closureOverCopiedRune(all: Mention[]): Mention | undefined {
  const declared = all.find(({ role }) => role === "declare");
  const rune = runeOf(declared?.position.parent?.node);
  if (!declared || (rune !== "$state" && rune !== "$derived")) return undefined;
  const later = all.filter(({ segment }) => segment > declared.segment);
  const isCopied = later.some(({ role }) => role === "write");
  return isCopied ? later.find(({ inClosure }) => inClosure) : undefined;
}

/** The check that makes `closure` safe, or `undefined` if it is a conflict. */
function asCallback(
  cx: InBlock,
  closure: Closure,
  mention: Mention,
  all: Mention[],
): Callback | undefined {
  const { node, fn, parent, block } = closure;
  if (!cx.t.isFunction(fn)) return undefined;
  const { source: owner, variable } = mention;
  const name = marksOf(mention.node).writtenName ?? variable.name;

  // A nested block has become either a function that is called at once, or a lazy value.
  const lazyBlock = isCalleeOf(parent?.node, node) ? undefined : block;
  const isAwaitedBlock = block && parent?.parent?.node.type === "AwaitExpression";
  const canPause = (fn.async || fn.generator) && !lazyBlock && !isAwaitedBlock;
  const sourceAssigns = owner && mention.role === "write";
  const known = !canPause && !sourceAssigns && knownUseOf(cx, lazyBlock ?? closure, owner);
  if (known && known.inSource && owner) {
    // In JavaScript a loop's lazy source sees what the rounds assign. Here it could not.
    const mayRepeat = !all.some(({ role, loops }) => role === "write" && loops.includes(owner));
    const source = { owner, mayStartLate: known.mayStartLate, mayRepeat };
    // A lazy block is checked only as it starts, and then runs on unseen.
    return lazyBlock && !mayRepeat ? undefined : { fn, name, source };
  }
  if (known) return { fn, name };
  if (lazyBlock || !cx.monad.branches || !isPassedToCall(cx, closure)) return undefined;
  const useAfterPause = canPause ? expressionAround(cx, mention) : undefined;
  return canPause && !useAfterPause ? undefined : { fn, name, useAfterPause };
}

/** Whether a late call of the closure around `mention` would miss a change, or lose its own. */
function mayBeOutdated(mention: Mention, all: Mention[], afterLastBind: number): boolean {
  // Every round of a loop has its own copy of what is declared in the loop, or in its head.
  const declared = all.find(({ role }) => role === "declare");
  const loops = mention.loops.filter((loop) => !declared?.loops.includes(loop));
  const mayFollow = (other: Mention) =>
    other.segment > mention.segment || loops.some((loop) => other.loops.includes(loop));
  return mention.role === "write"
    ? mention.segment < afterLastBind || all.some(mayFollow)
    : all.some((other) => other.role === "write" && mayFollow(other));
}

function isPassedToCall(cx: InBlock, { node, parent }: Position): boolean {
  if (!parent) return false;
  if (passesOn(parent.node)) return isPassedToCall(cx, parent);
  if (isCall(parent.node)) return !storesArgument(cx, parent.node, node);
  return parent.node.type === "NewExpression";
}

/** The name that is read, or the assignment to it. A JSX tag and a loop's target have none. */
function expressionAround({ t }: InBlock, { node, role, position }: Mention) {
  if (role === "read") return node.type === "Identifier" ? node : undefined;
  for (let at = position.parent; at && !t.isStatement(at.node); at = at.parent) {
    if (t.isAssignmentExpression(at.node) || t.isUpdateExpression(at.node)) return at.node;
  }
  return undefined;
}
