// Writes the twin's `return`s. A return type on a labelled block, as in `(): Shape => { … }`, is the
// type of `pure`'s operand, so each returned value is checked against it.
import type TS from "typescript";
import type { MacroCall } from "../syntax/calls.js";
import type { Range } from "../syntax/compiler.js";
import type { Context } from "./context.js";
import { ANY } from "./draft.js";

export interface BlockResult {
  isDeclared: boolean;
  /** Writes what the block's code must start with. */
  declare(): void;
  /** Writes a statement that returns what `value` writes. `keyword` is blamed for a wrong type. */
  give(keyword: Range, value: () => void): void;
}

export function resultOf(cx: Context, call: MacroCall): BlockResult {
  const { ts, draft, at } = cx;
  const type = declaredType(cx, call);
  if (!type) {
    return {
      isDeclared: false,
      declare() {},
      give(keyword, value) {
        draft.write("return (", keyword);
        value();
        draft.write(");", keyword);
      },
    };
  }

  // A generator with a return type would have to name what it yields too. So `pure: value` becomes
  // `return (checked = value, returned)`. The assignment checks the value, and narrows `checked`.
  // `returned` keeps the declared type.
  const [declared, returned, checked] = [0, 1, 2].map(() => draft.fresh("result"));
  const awaited = call.isAsync ? "await " : "";
  const inComment = !!(type.flags & ts.NodeFlags.JSDoc);
  return {
    isDeclared: true,
    declare() {
      draft.write(inComment ? "\n/** @type {" : `let ${declared}: `);
      draft.copy(at(type));
      if (inComment) draft.write(`} */ let ${declared}`);
      draft.write(
        ` = ${ANY}; const ${returned} = ${awaited}${declared}; let ${checked} = ${returned};`,
      );
    },
    give(keyword, value) {
      draft.write(`return (${checked} = ${awaited}(`, keyword);
      value();
      draft.write(")", keyword);
      draft.write(`, ${returned}`);
      draft.write(");", keyword);
    },
  };
}

function declaredType(
  { ts, text, at }: Context,
  { call, block, dictionary }: MacroCall,
): TS.TypeNode | undefined {
  const isJavaScript = block.flags & ts.NodeFlags.JavaScriptFile;
  const type =
    (dictionary ? undefined : call.typeArguments?.[0]) ??
    (isJavaScript ? ts.getJSDocReturnType(block) : block.type);
  if (!type) return undefined;
  // Plain TypeScript sees no `return` in a labelled block, so a user may have written `void` only
  // to satisfy it. It says nothing about the result.
  const { start, end } = at(type);
  return /^(void|Promise<void>)$/.test(text.slice(start, end)) ? undefined : type;
}
