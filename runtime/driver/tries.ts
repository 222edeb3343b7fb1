// Finds the `try` statements that hold binds, by scanning the text of a block's function. A generator
// does not show them in any other way, and the runtime cannot carry a parser.
import { type Token, tokensOf } from "./tokens.js";

export type Span = [start: number, end: number];

export interface Tries {
  /** A bind stands in a `try` that has a `catch`. */
  caught?: boolean;
  /** A bind stands in a `try` or a `catch` that has a `finally`. */
  guarded?: boolean;
  /** Where each `finally` with a bind in it starts and ends. */
  finalizers: Span[];
  /** The same for each `catch`. */
  handlers: Span[];
  /** The braces did not pair up, so something was misread. */
  isUnsure?: boolean;
}

interface Braces {
  start: number;
  /** The word that they belong to, such as `try`, `catch` or `finally`. */
  keyword: string | undefined;
  binds: boolean;
  /** Whether this is a `catch` whose `try` binds. */
  follows: boolean;
}

const NONE: Tries = { finalizers: [], handlers: [] };
const known = /* @__PURE__ */ new Map<string, Tries>();

export function findTries(block: unknown): Tries {
  const text = String(block);
  if (!text.includes("try")) return NONE;
  const tries = known.get(text) ?? read(text);
  known.set(text, tries);
  return tries;
}

function read(text: string): Tries {
  const found: Tries = { finalizers: [], handlers: [] };
  const open: Braces[] = [];
  // Whether the earlier parts of the `try` statement just closed hold a bind.
  let earlierBinds = false;
  let previous: Token | undefined;

  for (const token of tokensOf(text)) {
    if (token.text === "yield") for (const braces of open) braces.binds = true;
    else if (token.text === "{") {
      // Only `catch` has parentheses. Anything else with them is a method of that name.
      const hasParameter = previous?.text === ")" && previous.beforeOpening === "catch";
      const keyword = hasParameter ? "catch" : previous?.text;
      if (keyword === "catch") found.caught ||= earlierBinds;
      if (keyword === "finally") found.guarded ||= earlierBinds;
      const follows = keyword === "catch" && earlierBinds;
      if (keyword === "catch" || keyword === "finally") earlierBinds = false;
      open.push({ start: token.index, keyword, binds: false, follows });
    } else if (token.text === "}") {
      const braces = open.pop();
      if (!braces) found.isUnsure = true;
      else if (braces.keyword === "try" || braces.keyword === "catch") {
        earlierBinds = braces.binds || braces.follows;
      }
      if (braces?.binds) {
        if (braces.keyword === "finally") found.finalizers.push([braces.start, token.index]);
        if (braces.keyword === "catch") found.handlers.push([braces.start, token.index]);
      }
    }
    previous = token;
  }
  found.isUnsure ||= open.length > 0;
  return found;
}
