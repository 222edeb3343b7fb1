// A `let` is meant to carry over from one item to the next, but each branch has its own copy:
//
//   let n = 0;
//   row: rows;
//   n++;             1, for every row
//
// Building on a `let` within one branch is common and right. So this warns only if the variable's
// one update could have been a `const`, or if nothing reads what the updates write.
import type { Expression, Node } from "@babel/types";
import type { Context } from "../../context.js";
import { marksOf } from "../../ir.js";
import { monadOf } from "../../read/monad.js";
import { calleeOf, memberName } from "../../syntax/imports.js";
import { forEachChild, unwrapped } from "../../syntax/nodes.js";
import { isLoop } from "../../syntax/statements.js";
import type { Use, Variable } from "../../syntax/variables.js";
import type { ReadBlock } from "./read-block.js";

/** A read or an update of the variable. */
interface Mention {
  use: Use;
  /** The nodes around it, innermost first, as far out as the variable's declaration. */
  around: Node[];
  /** Whether a bind that branches lies on every path to it from the declaration. */
  isAfterBind: boolean;
}

export function warnOfResetVariables(cx: Context, read: ReadBlock): void {
  if (!read.monad.branches) return;
  for (const variable of read.scopes.locals.filter(isUpdatedByBlock)) {
    const mentions = mentionsOf(cx, read, variable);
    const updates = mentions.filter(({ use }) => use.role === "write");
    const afterBind = updates.filter(({ isAfterBind }) => isAfterBind);
    const [first] = afterBind;
    if (!first) continue;
    const isCounter = updates.length === 1 && alwaysRuns(first) && readsOldValue(first, mentions);
    if (isCounter || !afterBind.some((update) => isReadLater(update, mentions))) {
      cx.warn("reset-variable", updateOf(first), variable.name);
    }
  }
}

function isUpdatedByBlock({ declaration, uses }: Variable): boolean {
  if (declaration.type !== "VariableDeclaration" || declaration.kind !== "let") return false;
  // What a bind declares is a new item each time, so nobody expects it to carry over.
  if (marksOf(declaration).step) return false;
  // The reader's own temporaries have no location.
  const writes = uses.filter(({ role, node }) => role === "write" && node.loc);
  return writes.length > 0 && !writes.some(({ inClosure }) => inClosure);
}

/** The variable's reads and updates, in the order of the code. */
function mentionsOf(cx: Context, { block, scopes }: ReadBlock, variable: Variable): Mention[] {
  const mentions: Mention[] = [];
  let around: Node[] | undefined;
  const visitList = (nodes: Node[], afterBind: boolean): void => {
    for (const node of nodes) {
      visit(node, afterBind);
      const { step } = marksOf(node);
      afterBind ||= !!around && step?.kind === "bind" && mayBranch(cx, step.source);
    }
  };
  const visit = (node: Node, isAfterBind: boolean): void => {
    const use = scopes.useOf.get(node);
    if (use?.variable === variable) mentions.push({ use, around: around ?? [], isAfterBind });
    const outer = around;
    const startsScope = "init" in node && node.init === variable.declaration;
    around = startsScope ? [node] : around && [node, ...around];
    if (node.type === "BlockStatement") visitList(node.body, isAfterBind);
    else if (node.type === "SwitchCase") {
      visitList([node.test ?? [], node.consequent].flat(), isAfterBind);
    } else forEachChild(cx, node, (child) => visit(child, isAfterBind));
    around = node === variable.declaration ? (outer ?? []) : outer;
  };
  visitList(block.body, false);
  return mentions;
}

/** False of a source that plainly has at most one value, such as `[x]` or `Option.some(x)`. */
function mayBranch({ runtime }: Context, source: Expression): boolean {
  const node = unwrapped(source);
  if (node.type === "ArrayExpression") {
    return node.elements.length > 1 || node.elements[0]?.type === "SpreadElement";
  }
  const member = node.type === "CallExpression" ? calleeOf(node) : node;
  if (member.type !== "MemberExpression") return true;
  const { family, branches } = monadOf(runtime.valueOf(member.object));
  if (!family) return true;
  const name = memberName(member);
  return (
    !!branches && (family === "sequence" ? name !== "pure" : name === "lift" || name === "plus")
  );
}

/** The expression that makes the update, such as `n++` or `[a, b] = [b, a]`. */
function updateOf({ use, around }: Mention): Node {
  const isUpdate = ({ type }: Node) =>
    type === "UpdateExpression" || type === "AssignmentExpression";
  return around.find(isUpdate) ?? use.node;
}

/** Whether the update is under no condition and in no loop. */
function alwaysRuns({ around }: Mention): boolean {
  return !around.some(
    (node) =>
      isLoop(node) ||
      /^(If|Switch|Try)Statement$|^(Conditional|Logical|Optional\w+)Expression$/.test(node.type) ||
      (node.type === "AssignmentExpression" && ["&&=", "||=", "??="].includes(node.operator)),
  );
}

/** Whether the branch reads what the variable held at the bind, as `n++` and `n = n + 1` do. */
function readsOldValue(update: Mention, mentions: Mention[]): boolean {
  const expression = updateOf(update);
  if ("operator" in expression && expression.operator !== "=") return true;
  const position = mentions.indexOf(update);
  return mentions.some(
    ({ use, around, isAfterBind }, index) =>
      use.role === "read" && isAfterBind && (index < position || around.includes(expression)),
  );
}

/** Whether the branch may read what `update` writes. */
function isReadLater(update: Mention, mentions: Mention[]): boolean {
  const expression = updateOf(update);
  const position = mentions.indexOf(update);
  const outermostLoop = update.around.filter(isLoop).at(-1);
  // In `while (n++ < 3)`, the update itself reads what it wrote in the round before.
  const parent = update.around[update.around.indexOf(expression) + 1];
  if (outermostLoop && parent?.type !== "ExpressionStatement") return true;
  return mentions.some(({ use, around }, index) => {
    // A later `--n` may be used as a value, so another update counts as a read.
    if (around.includes(expression) || use.role === "declare") return false;
    const isLater = index > position || (!!outermostLoop && around.includes(outermostLoop));
    return isLater || use.inClosure;
  });
}
