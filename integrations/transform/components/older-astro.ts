// Reads the tree of @astrojs/compiler, which Astro used before version 7. It leaves JavaScript as text,
// and its positions are only roughly right, so each piece is looked up in the file.
import { findCallInText, type Snippet } from "./calls.js";
import { blanked, type Script, type Sections } from "./sections.js";

interface Node {
  type: string;
  value?: string;
  position?: { start: { offset: number } };
  attributes?: (Node & { kind: string; name: string })[];
  children?: Node[];
}

export interface OlderRoot extends Node {
  type: "root";
}

export function olderAstroSections(text: string, root: OlderRoot): Sections {
  const bytes = Buffer.from(text);
  /** Finds `code` at or after the start of `node`, whose offset counts bytes. */
  const locate = (node: Node, code: string): Snippet => {
    const from = bytes.subarray(0, node.position?.start.offset ?? 0).toString().length;
    const start = text.indexOf(code, from);
    return { code, start: start < 0 ? Math.max(text.lastIndexOf(code, from), 0) : start };
  };

  function* expressionsIn(node: Node): Iterable<Snippet> {
    for (const attribute of node.attributes ?? []) {
      const { kind, name, value = "" } = attribute;
      if (kind === "expression") yield locate(attribute, value);
      if (kind === "template-literal") yield locate(attribute, `\`${value}\``);
      if (kind === "spread") yield locate(attribute, name);
    }
    if (node.type === "expression") yield withoutElements(node.children ?? []);
    for (const child of node.children ?? []) yield* expressionsIn(child);
  }

  /** `a && <b>c</b>` comes as text and an element. It becomes `a && 0       `, which Babel can read. */
  function withoutElements(parts: Node[]): Snippet {
    let code = "";
    let first: number | undefined;
    for (const part of parts) {
      // Astro allows several elements in a row, which count as one value.
      if (part.type !== "text") code += /\b0\s*$/.test(code) ? "" : "0";
      else if (part.value?.trim()) {
        const { start } = locate(part, part.value);
        first ??= start - code.length;
        code += blanked(text.slice(first + code.length, start)) + part.value;
      }
    }
    return { code, start: first ?? 0 };
  }

  const scripts = (root.children ?? [])
    .filter(({ type }) => type === "frontmatter")
    .map((node): Script => {
      const { code, start } = locate(node, node.value ?? "");
      return { start, end: start + code.length, language: "ts", isInstance: false };
    });
  return { scripts, findCallInMarkup: (names) => findCallInText(expressionsIn(root), names) };
}
