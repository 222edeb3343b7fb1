// A fix that is right for plain JavaScript can break a block or change its result. No list of such
// rules could be complete, so each fix that touches a block is tried out on a copy of the file.
import type { Linter, Rule } from "eslint";
import { type BlockFunction, parentOf } from "./blocks.js";
import { builds } from "./builds.js";
import { keepsMeaning } from "./meaning.js";
import { rangeOf } from "./steps.js";

/** The same reports, less each fix and suggestion that would break or change a block. */
export function withoutHarmfulFixes(
  messages: Linter.LintMessage[],
  blocks: BlockFunction[],
  context: Rule.RuleContext,
): Linter.LintMessage[] {
  const { text } = context.sourceCode;
  const calls = blocks.map((block) => rangeOf(parentOf(block) ?? block));
  const inBlocks = messages
    .flatMap(({ fix, suggestions = [] }) => [fix ?? [], suggestions.map(({ fix }) => fix)].flat())
    .filter(({ range: [from, to] }) => calls.some(([start, end]) => from < end && start < to))
    .filter((fix) => withoutSpaces(fix.text) !== withoutSpaces(text.slice(...fix.range)));
  if (inBlocks.length === 0) return messages;

  const harmless = inBlocks.filter(keepsMeaning(context));
  const stillBuilds = (fixes: Rule.Fix[]) => builds(applied(text, fixes), context.filename);
  // If the file already fails to build, a build cannot show that a fix does harm.
  const safe = new Set(
    stillBuilds([])
      ? withoutOverlaps(harmless).flatMap((round) => passingFixes(round, stillBuilds))
      : harmless,
  );
  const keeps = (fix: Rule.Fix) => safe.has(fix) || !inBlocks.includes(fix);

  return messages.map(({ fix, suggestions, ...message }) => ({
    ...message,
    ...(fix && keeps(fix) && { fix }),
    ...(suggestions && { suggestions: suggestions.filter(({ fix }) => keeps(fix)) }),
  }));
}

function withoutSpaces(text: string): string {
  return text.replace(/\s/g, "");
}

/** `fixes` are in order, and do not overlap. */
function applied(text: string, fixes: Rule.Fix[]): string {
  return fixes.reduceRight(
    (result, { range: [from, to], text }) => result.slice(0, from) + text + result.slice(to),
    text,
  );
}

/** Splits `fixes` into groups, in each of which no two overlap. */
function withoutOverlaps(fixes: Rule.Fix[]): Rule.Fix[][] {
  const rounds: Rule.Fix[][] = [];
  for (const fix of [...fixes].sort((a, b) => a.range[0] - b.range[0])) {
    const round = rounds.find((taken) => taken.every(({ range }) => range[1] < fix.range[0]));
    if (round) round.push(fix);
    else rounds.push([fix]);
  }
  return rounds;
}

/**
 * Returns `kept`, plus those of `fixes` that still pass when applied with it. A build is slow, so
 * all are tried at once, and the list is halved only after a failure.
 */
function passingFixes(
  fixes: Rule.Fix[],
  passes: (fixes: Rule.Fix[]) => boolean,
  kept: Rule.Fix[] = [],
): Rule.Fix[] {
  if (passes([...kept, ...fixes])) return [...kept, ...fixes];
  if (fixes.length === 1) return kept;
  const half = fixes.length >> 1;
  return passingFixes(fixes.slice(half), passes, passingFixes(fixes.slice(0, half), passes, kept));
}
