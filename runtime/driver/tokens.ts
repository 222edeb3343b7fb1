// Splits a function's text into tokens, as far as `tries.ts` needs them. The hard part is `/`, which
// starts a regular expression where an operand may stand, and is a division after one.

export interface Token {
  /** Comments are left out. A string, a regular expression or a part of a template is one token. */
  text: string;
  index: number;
  /** For a closing bracket, the token before the opening one: `catch`, for the `)` of `catch (e)`. */
  beforeOpening?: string;
}

const SPACE_OR_COMMENT = /\s+|\/\/.*|\/\*[^]*?\*\//y;
const STRING = /"(?:\\[^]|[^"\\])*"|'(?:\\[^]|[^'\\])*'/y;
const REGULAR_EXPRESSION = /\/(?:\\.|\[(?:\\.|[^\]\\])*\]|[^/[\\\n])+\/\w*/y;
/** From a backtick, or the `}` of a substitution, up to the template's end or its next substitution. */
const TEMPLATE_PART = /[`}](?:\\[^]|[^\\])*?(?:`|\$\{)/y;
/** A number, or anything that has no space and no punctuation in it. */
const WORD = /\d[\w.]*|[^\s!"%-/:-@[\]^`{-~]+/y;
const PUNCTUATION = /\+\+|--|=>|\.\.\.|[^]/y;

/** An operand or a statement may follow these words. */
const KEYWORD =
  /^(await|break|case|continue|debugger|delete|do|else|extends|in|instanceof|new|return|throw|typeof|void|yield)$/;
/** A statement follows the parentheses after these words. */
const HEAD = /^(if|for|while|with)$/;
/** After these, a `{` that stands where an operand may is a block, and not an object. */
const BEFORE_BLOCK = /^([;{}):]|=>|do|else)$/;

interface Bracket {
  opening: string;
  before: string;
  /** Whether the closing bracket ends an operand. */
  endsOperand: boolean;
}

/** A property's name is given with its dot, so that `a.finally` is not taken for a keyword. */
export function* tokensOf(source: string): Generator<Token> {
  const open: Bracket[] = [];
  let previous = "";
  let isAfterOperand = false;

  for (let index = 0; index < source.length;) {
    const read = (pattern: RegExp): string | undefined => {
      pattern.lastIndex = index;
      return pattern.exec(source)?.[0];
    };
    const skipped = read(SPACE_OR_COMMENT);
    if (skipped) {
      index += skipped.length;
      continue;
    }

    const isInTemplate = source[index] === "}" && open[open.length - 1]?.opening === "${";
    const template = source[index] === "`" || isInTemplate ? read(TEMPLATE_PART) : undefined;
    const literal: string | undefined =
      template ?? read(STRING) ?? (isAfterOperand ? undefined : read(REGULAR_EXPRESSION));
    const word: string | undefined = literal ? undefined : read(WORD);
    const raw = literal ?? word ?? read(PUNCTUATION) ?? "";
    const text: string = word && previous === "." ? `.${word}` : raw;
    const closed = isInTemplate || /^[)\]}]$/.test(text) ? open.pop() : undefined;
    yield { text, index, beforeOpening: closed?.before };

    const opening = template?.endsWith("${") ? "${" : /^[([{]$/.exec(text)?.[0];
    if (opening) {
      const endsOperand: boolean =
        opening === "{" ? !isAfterOperand && !BEFORE_BLOCK.test(previous) : !HEAD.test(previous);
      open.push({ opening, before: previous, endsOperand: endsOperand || opening === "[" });
      isAfterOperand = false;
    } else if (literal) isAfterOperand = true;
    // `of` is a keyword only after the variable of a loop.
    else if (word) isAfterOperand = text === "of" ? !isAfterOperand : !KEYWORD.test(text);
    else if (text !== "++" && text !== "--") isAfterOperand = closed?.endsOperand ?? false;

    // In `for await (…)`, the parentheses are still those of a `for`.
    if (text !== "await" || previous !== "for") previous = text;
    index += raw.length;
  }
}
