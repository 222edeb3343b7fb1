// Reads a .vue file with the project's Vue, 3 or 2.
import { type AnyNode, findCallInText, nodesIn, type Snippet } from "./calls.js";
import { loadParser } from "./load-parser.js";
import { languageNamed, type Script, type Sections } from "./sections.js";

/** A top-level element. Its content's offsets are in `loc` for Vue 3, and beside it for Vue 2. */
type Block = { content: string; lang?: string; ast?: unknown } & (
  { loc: { start: { offset: number }; end: { offset: number } } } | { start: number; end: number }
);

type Descriptor = Partial<Record<"script" | "scriptSetup" | "template", Block | null>>;

interface Compiler {
  parse(text: string, options: object): { descriptor: Descriptor };
  /** Only Vue 2 has it. */
  parseComponent?(text: string): Descriptor;
  /** From Vue 2.7. */
  compileTemplate?(options: object): { code: string };
}

const PARSERS = [
  { module: "vue/compiler-sfc" },
  { module: "vue/compiler-sfc", dependencyOf: "nuxt" },
  // Before Vue 3.2 and 2.7, each parser was a package of its own.
  { module: "@vue/compiler-sfc" },
  { module: "vue-template-compiler" },
];

export function vueSections(text: string, filename: string): Sections {
  const vue = loadParser<Compiler>(filename, PARSERS);
  // Both parsers go on past a mistake, which Vue then reports itself.
  const { script, scriptSetup, template } =
    vue.parseComponent?.(text) ?? vue.parse(text, { filename, sourceMap: false }).descriptor;

  return {
    scripts: [...scriptIn(script, false), ...scriptIn(scriptSetup, true)],
    findCallInMarkup(names) {
      if (!template) return undefined;
      const isHtml = !template.lang || template.lang === "html";
      if (template.ast && isHtml) return findCallInText(expressionsIn(template.ast), names);
      // Compiled code does not say where the call was, so the error points at the name's first use.
      const name = calledByRenderFunction(vue, template, filename, names);
      return name === undefined ? undefined : text.indexOf(name, rangeOf(template).start);
    },
  };
}

function rangeOf(block: Block) {
  const { start, end } =
    "loc" in block ? { start: block.loc.start.offset, end: block.loc.end.offset } : block;
  return { start, end };
}

function scriptIn(block: Block | null | undefined, isInstance: boolean): Script[] {
  const language = block && languageNamed(block.lang);
  return block && language ? [{ ...rangeOf(block), language, isInstance }] : [];
}

/** Vue's number for the node that holds `{{ this }}`, or the value of a directive. */
const SIMPLE_EXPRESSION = 4;

function* expressionsIn(tree: unknown): Iterable<Snippet> {
  // An expression's `ast` is Babel's, and holds no node of Vue's.
  const isBabels = ({ type }: AnyNode) => typeof type === "string";
  for (const { type, isStatic, content, loc } of nodesIn(tree, isBabels)) {
    if (type !== SIMPLE_EXPRESSION || isStatic) continue;
    yield { code: String(content), start: Object(loc).start.offset };
  }
}

/**
 * There is no tree for a template of Vue 2, or for one in a language such as Pug. So it is compiled,
 * which makes each name a member of the instance: `_ctx.monadic(…)`.
 */
function calledByRenderFunction(
  vue: Compiler,
  template: Block,
  filename: string,
  names: string[],
): string | undefined {
  const { content: source, lang: preprocessLang } = template;
  const mentioned = names.filter((name) => source.includes(name));
  if (mentioned.length === 0) return undefined;
  const code = vue.compileTemplate?.({ source, filename, id: filename, preprocessLang }).code ?? "";
  const calls = [...code.matchAll(/\b_(?:ctx|vm)\.([\w$]+)(?:\.\w+)?\(/g)];
  return mentioned.find((name) => calls.some(([, called]) => called === name));
}
