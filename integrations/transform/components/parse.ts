// Reads the scripts of a component as one program, since they share their imports and a scope. Every
// node keeps its position in the whole file.
//
//   <script module> import a; A </script>
//   <script> import b; B </script>            import a; A; import b; { B }
import { types as t } from "@babel/core";
import type { File, Statement } from "@babel/types";
import { parse } from "../parse.js";
import type { Range } from "../source-text.js";
import { astroSections } from "./astro.js";
import { blanked, type Sections } from "./sections.js";
import { svelteSections } from "./svelte.js";
import { vueSections } from "./vue.js";

function sectionsOf(text: string, filename: string): Sections {
  if (filename.endsWith(".vue")) return vueSections(text, filename);
  return (filename.endsWith(".svelte") ? svelteSections : astroSections)(text, filename);
}

export function parseComponent(text: string, filename: string): { file: File; sections: Sections } {
  const sections = sectionsOf(text, filename);
  const { scripts } = sections;
  const imported = new Set<string>();
  const body = scripts
    .sort((a, b) => Number(a.isInstance) - Number(b.isInstance))
    .flatMap((script): Statement[] => {
      const { program } = parse(textAlone(text, script), filename, script.language, "module");
      const imports = program.body.filter((statement) => t.isImportDeclaration(statement));
      // Vue lets both scripts import one name, which to Babel is a name declared twice.
      for (const statement of imports) {
        statement.specifiers = statement.specifiers.filter(
          ({ local }) => !imported.has(local.name),
        );
        for (const { local } of statement.specifiers) imported.add(local.name);
      }
      if (!script.isInstance || scripts.length === 1) return program.body;
      const rest = program.body.filter((statement) => !t.isImportDeclaration(statement));
      const [start, end] = [rest[0]?.start ?? script.end, script.end];
      return [...imports, { ...t.blockStatement(rest), start, end, loc: program.loc }];
    });
  return { file: t.file(t.program(body, [], "module")), sections };
}

/** The text of `range`, with spaces in place of all that comes before it on each line. */
function textAlone(text: string, { start, end }: Range): string {
  return blanked(text.slice(0, start)) + text.slice(start, end);
}
