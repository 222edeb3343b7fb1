// Outlines, folding, formatting and syntax errors need no types, and are about the text as it is
// written. For a rewritten file they come from a second service, which only parses.
import type TS from "typescript";
import type { Twins } from "../language.js";
import type { Compiler } from "../syntax/compiler.js";

/** Each takes a file's name first. */
const SYNTACTIC = [
  "getBraceMatchingAtPosition",
  "getBreakpointStatementAtPosition",
  "getDocCommentTemplateAtPosition",
  "getEncodedSyntacticClassifications",
  "getFormattingEditsAfterKeystroke",
  "getFormattingEditsForDocument",
  "getFormattingEditsForRange",
  "getIndentationAtPosition",
  "getJsxClosingTagAtPosition",
  "getLinkedEditingRangeAtPosition",
  "getNameOrDottedNameSpan",
  "getNavigationBarItems",
  "getNavigationTree",
  "getOutliningSpans",
  "getSmartSelectionRange",
  "getSpanOfEnclosingComment",
  "getSyntacticClassifications",
  "getSyntacticDiagnostics",
  "getTodoComments",
  "isValidBraceCompletionAtPosition",
  "commentSelection",
  "toggleLineComment",
  "toggleMultilineComment",
  "uncommentSelection",
] satisfies (keyof TS.LanguageService)[];

/** What Volar does not map, with the answer that means "not for this file". */
const UNAVAILABLE = {
  // The errors of the whole file follow at once.
  getRegionSemanticDiagnostics: undefined,
  // Compile on save would write the twin.
  getEmitOutput: { outputFiles: [], emitSkipped: true, diagnostics: [] },
  getMoveToRefactoringFileSuggestions: { newFileName: "", files: [] },
  preparePasteEditsForFile: false,
  mapCode: [],
};

/** Methods, by name, to be called in place of those of the service. */
type Answers = Map<string | symbol, (...args: unknown[]) => unknown>;

export function answerSyntaxFromSource(
  ts: Compiler,
  service: TS.LanguageService,
  host: TS.LanguageServiceHost,
  twins: Twins,
): Answers {
  let current: TS.SourceFile | undefined;
  let version = 0;
  const plain = ts.createLanguageService(
    {
      getCompilationSettings: () => ({ allowJs: true, noLib: true, noResolve: true, types: [] }),
      getCurrentDirectory: () => host.getCurrentDirectory(),
      getDefaultLibFileName: () => "",
      getScriptFileNames: () => (current ? [current.fileName] : []),
      getScriptVersion: () => String(version),
      getScriptSnapshot: () => ts.ScriptSnapshot.fromString(current?.text ?? ""),
      fileExists: () => false,
      readFile: () => undefined,
    },
    undefined,
    ts.LanguageServiceMode.PartialSemantic,
  );

  const answers: Answers = new Map();
  const divert = (name: string, answer: (fileName: string, rest: unknown[]) => unknown) =>
    answers.set(name, (fileName, ...rest) => {
      const source = twins(String(fileName))?.source;
      if (!source) return Reflect.get(service, name)(fileName, ...rest);
      if (source !== current) version++;
      current = source;
      return answer(source.fileName, rest);
    });
  for (const name of SYNTACTIC) {
    divert(name, (fileName, rest) => Reflect.apply(plain[name], plain, [fileName, ...rest]));
  }
  for (const [name, answer] of Object.entries(UNAVAILABLE)) divert(name, () => answer);
  return answers;
}
