// Reads an .astro file with the compiler of the project's Astro. Its one script is the front matter:
// Astro makes each `<script>` a module of its own, which reaches the transform as any other does.
import type { Range } from "../source-text.js";
import { type AnyNode, findCall, nodesIn } from "./calls.js";
import { loadParser } from "./load-parser.js";
import { type OlderRoot, olderAstroSections } from "./older-astro.js";
import type { Sections } from "./sections.js";

interface Root {
  type: "AstroRoot";
  /** Its `program` is empty if the file has none, or if it has a mistake that Astro will report. */
  frontmatter?: { program: Range } | null;
  body: unknown;
}

interface Compiler {
  parse(text: string, options: { position: true }): { ast: Root | OlderRoot };
}

/** The compilers of Astro 7, and of the versions before it. */
const COMPILERS = ["@astrojs/compiler-rs", "@astrojs/compiler/sync"];
const PARSERS = [
  ...COMPILERS.map((module) => ({ module, dependencyOf: "astro" })),
  ...COMPILERS.map((module) => ({ module })),
];

export function astroSections(text: string, filename: string): Sections {
  const { ast } = loadParser<Compiler>(filename, PARSERS).parse(text, { position: true });
  if (ast.type !== "AstroRoot") return olderAstroSections(text, ast);

  const { start = 0, end = 0 } = ast.frontmatter?.program ?? {};
  const isScript = ({ type }: AnyNode) => type === "AstroScript";
  return {
    scripts: start < end ? [{ start, end, language: "ts", isInstance: false }] : [],
    findCallInMarkup: (names) => findCall(nodesIn(ast.body, isScript), names),
  };
}
