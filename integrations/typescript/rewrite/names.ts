// A bound name is visible only after its bind, and may hide an earlier one in the same braces. A
// `const` can do neither. So where the name is also used before the bind, the twin opens new braces:
//
//   id: parse(id); pure: id;     const value = yield* $(parse(id)); { const id = value; return id; }
import type TS from "typescript";
import { contains, type Range, walk } from "../syntax/compiler.js";
import { declaredBy, isVariable } from "../syntax/declarations.js";
import { shapeOf } from "../syntax/shapes.js";
import type { Context } from "./context.js";
import type { Piece } from "./draft.js";

/** The names that one bind declares. */
export interface Declaration {
  names: TS.Identifier[];
  /** Its label and its pattern. */
  head: Range;
  /** Where they become visible. */
  from: number;
  scope: TS.Node;
}

export class Scopes {
  private readonly mentions = new Map<string, TS.Identifier[]>();
  private readonly opened = new Map<TS.Node, number>();

  constructor(
    private readonly cx: Context,
    body: TS.Block,
  ) {
    walk(cx.ts, body, (node) => {
      if (!isVariable(cx.ts, node)) return;
      const same = this.mentions.get(cx.ts.idText(node));
      if (same) same.push(node);
      else this.mentions.set(cx.ts.idText(node), [node]);
    });
  }

  /** Gives whether the bind must write a `{` before its names. The `}` is written here. */
  declare({ names, head, from, scope }: Declaration): boolean {
    const { ts, at, draft } = this.cx;
    this.enclose(scope);
    const reach = { start: from, end: scope.end };
    // What a `const` in this place would share its scope with.
    const isShared = shapeOf(ts, scope).kind === "case" || ts.isCatchClause(scope.parent);
    const region = at(isShared ? scope.parent : scope);
    const mentionsOf = (name: TS.Identifier, range: Range) =>
      (this.mentions.get(ts.idText(name)) ?? []).filter(
        ({ end }) => range.start < end && end <= range.end,
      );
    const isMentionedOutside = (name: TS.Identifier): boolean =>
      mentionsOf(name, region).some((use) => !contains(reach, at(use)) && !contains(head, at(use)));

    const clashing = names.filter(isMentionedOutside);
    if (clashing.length === 0) return false;
    this.cx.hiding.push(...clashing.map((name) => ({ ...reach, name: ts.idText(name) })));
    const later = shapeOf(ts, scope).parts.filter(({ pos }) => pos >= from);
    if (!later.flatMap((statement) => declaredBy(ts, statement)).some(isMentionedOutside)) {
      this.opened.set(scope, (this.opened.get(scope) ?? 0) + 1);
      return true;
    }
    // Braces would hide a later declaration from earlier code, such as a call of a hoisted function.
    for (const name of clashing) {
      const alias = draft.fresh(ts.idText(name));
      for (const range of [head, reach]) {
        for (const use of mentionsOf(name, range)) rename(this.cx, use, alias, "alias");
      }
    }
    return false;
  }

  /** Registers an edit that closes, at the end of `scope`, the braces that its binds open. */
  private enclose(scope: TS.Node): void {
    if (this.opened.has(scope)) return;
    this.opened.set(scope, 0);
    const { ts, at, draft, text } = this.cx;
    const list = ts.isBlock(scope) || ts.isCaseClause(scope) || ts.isDefaultClause(scope);
    // Up to the next token, so that a statement being typed at the end is inside.
    const range = list
      ? { start: scope.statements.pos, end: ts.skipTrivia(text, scope.statements.end) }
      : at(scope);
    draft.replace(range, () => {
      // The unbraced body of an `if` or a loop can hold no declaration.
      if (!list) draft.write("{ ", { start: range.start, end: range.start });
      draft.copy(range);
      const count = (this.opened.get(scope) ?? 0) + (list ? 0 : 1);
      if (count > 0) draft.write("}".repeat(count), { start: range.end, end: range.end });
    });
  }
}

/** Renames `use` in the twin. If it is renamed more than once, the last name wins. */
export function rename(cx: Context, use: TS.Identifier, name: string, kind: Piece["kind"]): void {
  const { ts, draft, at, aliases } = cx;
  if (!aliases.has(use)) {
    draft.replace(at(use), () => {
      const key = isShorthand(cx, use) ? `${ts.idText(use)}: ` : undefined;
      if (key) draft.write(key, at(use));
      draft.write(aliases.get(use) ?? name, at(use), { kind, key });
    });
  }
  aliases.set(use, name);
}

function isShorthand({ ts }: Context, use: TS.Identifier): boolean {
  const { parent } = use;
  if (ts.isShorthandPropertyAssignment(parent)) return parent.name === use;
  return (
    ts.isBindingElement(parent) &&
    ts.isObjectBindingPattern(parent.parent) &&
    parent.name === use &&
    !parent.propertyName &&
    !parent.dotDotDotToken
  );
}
