// The framework compiles a component's markup, in ways that change what a block there would mean. So
// a call of the macro in markup fails the build.
import type { Program } from "@babel/types";
import { namesOfMacro } from "../imports.js";
import type { SourceText } from "../source-text.js";
import type { Sections } from "./sections.js";

export function checkMarkup(source: SourceText, sections: Sections, program: Program): void {
  const offset = sections.findCallInMarkup(namesOfMacro(program));
  if (offset === undefined) return;
  throw source.error(
    "block-in-markup",
    "A block cannot be compiled in markup. Move it into the component's script or front matter, and use its name here.",
    offset,
  );
}
