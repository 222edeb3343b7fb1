// Finds the `try` statements that hold binds, by scanning the text of a block's function. A generator
// does not show them in any other way, and the runtime cannot carry a parser.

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
  /** `try`, `catch`, `finally`, or `${`. */
  opener?: string;
  binds: boolean;
  /** Whether this is a `catch` whose `try` binds. */
  follows: boolean;
}

/** Stands for the white space and comments between two tokens. */
const GAP = /(?:\s|\/\/.*$|\/\*(?:(?!\*\/)[^])*\*\/)*/;

const TOKEN = /* @__PURE__ */ new RegExp(
  [
    // Skipped: comments, strings, and a regular expression where no division could stand.
    /\/\/.*|\/\*[^]*?\*\//,
    /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/,
    /(?:[(,=:[!&|?;>]|return)\s*\/(?![/*])(?:\\.|\[(?:\\.|[^\]])*\]|[^/\n])+\//,
    /\b(try|catch|finally)GAP(?:\((?:[^()]|\([^()]*\))*\)GAP)?\{/,
    /\byield\b|[{}`]/,
  ]
    .map(({ source }) => source.replace(/GAP/g, () => GAP.source))
    .join("|"),
  "gm",
);
const TEMPLATE_TEXT = /(?:\\[^]|[^\\])*?(`|\$\{)/y;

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

  const skipTemplateText = (): void => {
    TEMPLATE_TEXT.lastIndex = TOKEN.lastIndex;
    const opener = TEMPLATE_TEXT.exec(text)?.[1];
    if (opener) TOKEN.lastIndex = TEMPLATE_TEXT.lastIndex;
    if (opener === "${") open.push({ start: 0, opener, binds: false, follows: false });
  };

  for (let match; (match = TOKEN.exec(text));) {
    const [token, opener] = match;
    if (token === "`") skipTemplateText();
    else if (token === "yield") for (const braces of open) braces.binds = true;
    else if (token === "}") {
      const braces = open.pop();
      if (!braces) found.isUnsure = true;
      else if (braces.opener === "${") skipTemplateText();
      else if (braces.opener) earlierBinds = braces.binds || braces.follows;
      if (braces?.binds) {
        if (braces.opener === "finally") found.finalizers.push([braces.start, match.index]);
        if (braces.opener === "catch") found.handlers.push([braces.start, match.index]);
      }
    } else if (opener || token === "{") {
      if (opener === "catch") found.caught ||= earlierBinds;
      if (opener === "finally") found.guarded ||= earlierBinds;
      const follows = opener === "catch" && earlierBinds;
      open.push({ start: match.index, opener, binds: false, follows });
    }
  }
  found.isUnsure ||= open.length > 0;
  return found;
}
