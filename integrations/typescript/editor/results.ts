// Corrects what the language service says about a twin, before Volar maps it to the user's file.
import type TS from "typescript";
import { extendChecker, outOfPadding } from "../check/classic.js";
import { translateAll, withUserNames } from "../check/translate.js";
import type { Twins } from "../language.js";
import { GENERATED } from "../rewrite/draft.js";
import type { Compiler } from "../syntax/compiler.js";
import { correctResults } from "./methods.js";

export function extendDiagnostics(ts: Compiler, service: TS.LanguageService, twins: Twins): void {
  // A program caches a file's errors, so the checker is extended before any of these asks for them.
  for (const method of [
    "getSemanticDiagnostics",
    "getRegionSemanticDiagnostics",
    "getCodeFixesAtPosition",
    "getCombinedCodeFix",
  ]) {
    const original: (...args: unknown[]) => unknown = Reflect.get(service, method);
    Reflect.set(service, method, (...args: unknown[]) => {
      const program = service.getProgram();
      if (program) extendChecker(ts, program, twins);
      return original(...args);
    });
  }
  correctResults(service, "getSuggestionDiagnostics", (found, fileName) => {
    const twin = twins(fileName);
    return twin
      ? translateAll(
          twin,
          found.map((one) => outOfPadding(twin, one)),
        )
      : found;
  });
}

export function hideGeneratedNames(ts: Compiler, service: TS.LanguageService, twins: Twins): void {
  const reworded = (parts: TS.SymbolDisplayPart[]) =>
    parts.map((part) => ({ ...part, text: withUserNames(part.text) }));
  /** Whether the argument that starts here is the source of a bind. */
  const followsBinder = (fileName: string, position: number): boolean => {
    const text = service.getProgram()?.getSourceFile(fileName)?.text ?? "";
    const before = text.slice(Math.max(position - 200, 0), position);
    return new RegExp(`${GENERATED.source}\\$\\(+\\s*$`).test(before);
  };

  correctResults(service, "getQuickInfoAtPosition", (info) =>
    info?.displayParts ? { ...info, displayParts: reworded(info.displayParts) } : info,
  );
  correctResults(service, "getCompletionsAtPosition", (list, fileName) => {
    if (!list || !twins(fileName)) return list;
    return { ...list, entries: list.entries.filter(({ name }) => !name.match(GENERATED)) };
  });
  correctResults(service, "getSignatureHelpItems", (help) => {
    const callee = ts.displayPartsToString(help?.items[0]?.prefixDisplayParts);
    return callee.match(GENERATED) ? undefined : help;
  });
  correctResults(service, "provideInlayHints", (hints, fileName) =>
    hints.filter(
      ({ kind, position }) =>
        kind !== ts.InlayHintKind.Parameter || !followsBinder(fileName, position),
    ),
  );
  correctResults(service, "findRenameLocations", (locations) =>
    locations?.map((location) => {
      const key = twins(location.fileName)?.pieceAt(location.textSpan.start)?.key;
      return key ? { ...location, prefixText: key } : location;
    }),
  );
}
