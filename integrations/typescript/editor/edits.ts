// TypeScript works out fixes and refactorings on the twin. One is offered only if it would do the
// same to the user's file: it changes the user's own text alone, and writes nothing generated.
import type TS from "typescript";
import type { Twin, Twins } from "../language.js";
import type { Hiding } from "../rewrite/context.js";
import { GENERATED } from "../rewrite/draft.js";
import { correctResults } from "./methods.js";

type Changes = readonly TS.FileTextChanges[];

export function guardEdits(service: TS.LanguageService, twins: Twins): void {
  /** Gives nothing if any of them is unsafe. */
  function checked(changes: Changes): TS.FileTextChanges[] | undefined {
    const safe = changes.flatMap((file) => {
      const twin = twins(file.fileName);
      if (file.textChanges.some(({ newText }) => newText.match(GENERATED))) return [];
      if (!twin) return file;
      const textChanges = file.textChanges.map((change) => withoutPadding(twin, change));
      return isSafe(twin, textChanges) ? { ...file, textChanges } : [];
    });
    return safe.length === changes.length ? safe : undefined;
  }

  const safeActions = <A extends TS.CodeAction>(actions: readonly A[]): A[] =>
    actions.flatMap((action) => {
      const changes = checked(action.changes);
      return changes ? { ...action, changes } : [];
    });

  correctResults(service, "getCodeFixesAtPosition", safeActions);
  correctResults(service, "getCombinedCodeFix", (fix) => ({
    ...fix,
    changes: checked(fix.changes) ?? [],
  }));
  correctResults(service, "organizeImports", (changes) => checked(changes) ?? []);
  correctResults(service, "getCompletionEntryDetails", (details) =>
    details?.codeActions ? { ...details, codeActions: safeActions(details.codeActions) } : details,
  );
  correctResults(service, "getEditsForRefactor", (refactoring) => {
    const edits = refactoring && checked(refactoring.edits);
    if (!refactoring || !edits) return refactoring && { edits: [], notApplicableReason: REFUSAL };
    const twin = refactoring.renameFilename ? twins(refactoring.renameFilename) : undefined;
    const renameLocation = twin ? renameLocationOf(twin, refactoring) : refactoring.renameLocation;
    return { ...refactoring, edits, renameLocation };
  });

  // Volar does not map these at all. Pasting still works, but adds no imports.
  correctResults(service, "getPasteEdits", (paste, { targetFile, copiedFrom }) =>
    twins(targetFile) || (copiedFrom && twins(copiedFrom.file)) ? { ...paste, edits: [] } : paste,
  );
}

const REFUSAL = "This refactoring would have to rewrite the labels of a block.";

function isSafe(twin: Twin, changes: TS.TextChange[]): boolean {
  const placed = changes.map((change) => ({ ...change, at: startInSource(twin, change) ?? -1 }));
  // Code that moves to after a bind, as an extracted function may, could read the bound name in
  // place of the outer one that it hides.
  const isCaptured = ({ name, start, end }: Hiding): boolean => {
    const inside = placed.filter(({ at }) => start <= at && at < end);
    return (
      inside.length < changes.length &&
      inside.some(({ newText }) => newText.split(/[^\p{ID_Continue}$]/u).includes(name))
    );
  };
  return placed.every(({ at }) => at >= 0) && !twin.hiding.some(isCaptured);
}

/**
 * Trims an edit at the top of the file, which starts in the blanks that Volar pads the twin with.
 */
function withoutPadding({ pieces }: Twin, { span, newText }: TS.TextChange): TS.TextChange {
  const start = Math.max(span.start, pieces[0]?.start ?? 0);
  return { span: { start, length: Math.max(span.start + span.length - start, 0) }, newText };
}

/** Gives nothing unless the change lies in one stretch of the user's text. */
function startInSource(twin: Twin, { span }: TS.TextChange): number | undefined {
  const copy = [twin.pieceAt(span.start), twin.pieceAt(span.start - 1)].find(
    (piece) => piece?.kind === "copy" && span.start + span.length <= piece.end,
  );
  return copy && span.start - copy.start + copy.source.start;
}

/**
 * Where the editor should start a rename after a refactoring. TypeScript gives a position in the
 * edited twin, inside the new text of one edit. This finds the same position in the edited source.
 */
function renameLocationOf(twin: Twin, refactoring: TS.RefactorEditInfo): number | undefined {
  const { edits, renameFilename, renameLocation = 0 } = refactoring;
  const changes = edits.find(({ fileName }) => fileName === renameFilename)?.textChanges ?? [];
  let growth = 0;
  for (const change of changes) {
    const { span, newText } = change;
    const start = startInSource(twin, withoutPadding(twin, change));
    const offset = renameLocation - growth - span.start;
    if (start !== undefined && offset >= 0 && offset < newText.length) {
      return start + growth + offset;
    }
    growth += newText.length - span.length;
  }
  return undefined;
}
