// An arrow has the `this`, `arguments`, `super` and `new.target` of the code around it, and a
// generator has not. So the twin reads them outside the generator, and uses other names inside:
//
//   () => { x: this.xs; }     ($) => { const _this = this; return (function* () { … _this.xs … })(); }
import type TS from "typescript";
import { walk } from "../syntax/compiler.js";
import { isVariable } from "../syntax/declarations.js";
import type { Context } from "./context.js";
import { ANY } from "./draft.js";
import { rename } from "./names.js";

/** Renames them in `arrow`. Gives a function for each use, which writes the statement that reads it. */
export function aliasLexicalThis(cx: Context, arrow: TS.Node): (() => void)[] {
  const { ts, draft, at, text } = cx;
  const { ThisKeyword, SuperKeyword, NewKeyword } = ts.SyntaxKind;
  const reads: (() => void)[] = [];
  const names = new Map<string, string>();

  /** Each use is read, so that each has its own hover and its own errors. */
  function nameFor(word: string, use?: TS.Node): string {
    const known = names.get(word);
    const name = known ?? draft.fresh(word);
    names.set(word, name);
    reads.push(() => {
      if (!known) draft.write(`const ${name} = `);
      if (use) draft.copyVerbatim(at(use));
      else draft.write(word);
      draft.write("; ");
    });
    return name;
  }

  function replace(node: TS.Node, code: string): void {
    cx.aliases.set(node, code);
    draft.replace(at(node), () => draft.write(code, at(node)));
  }

  /** `super` and `new` are not values, so one member is read at a time. */
  function replaceMember(node: TS.PropertyAccessExpression | TS.MetaProperty, word: string): void {
    const holder = draft.fresh(word);
    const member = text.slice(at(node.name).start, node.end) || "missing";
    replace(node, `${holder}.${member}`);
    reads.push(() => {
      draft.write(`const ${holder} = { ${member}: `);
      draft.copyVerbatim(at(node));
      draft.write(" }; ");
    });
  }

  function visit(node: TS.Node): boolean {
    // An enclosing block has read it already.
    if (cx.aliases.has(node)) return false;
    if (node.kind === ThisKeyword) replace(node, nameFor("this", node));
    else if (ts.isThisTypeNode(node)) replace(node, `typeof ${nameFor("this")}`);
    else if (ts.isMetaProperty(node) && node.keywordToken === NewKeyword) {
      replaceMember(node, "new");
    } else if (ts.isPropertyAccessExpression(node) && node.expression.kind === SuperKeyword) {
      replaceMember(node, "super");
    } else if (node.kind === SuperKeyword) replace(node, ANY);
    else if (isVariable(ts, node)) {
      // The `this` of `typeof this.x` is a name.
      const word = ts.idText(node);
      const isOuter = word === "arguments" || (word === "this" && !ts.isParameter(node.parent));
      if (isOuter) rename(cx, node, nameFor(word, node), "stand-in");
    } else if (hasOwnThis(cx, node)) {
      const { name } = node as TS.NamedDeclaration;
      if (name && ts.isComputedPropertyName(name)) walk(ts, name, visit);
      return false;
    }
    return !cx.aliases.has(node);
  }

  walk(ts, arrow, visit);
  return reads;
}

function hasOwnThis({ ts }: Context, node: TS.Node): boolean {
  return (
    ts.isFunctionExpression(node) ||
    ts.isFunctionDeclaration(node) ||
    ts.isInterfaceDeclaration(node) ||
    ts.isClassElement(node) ||
    ts.isAccessor(node)
  );
}
