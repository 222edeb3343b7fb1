// A rule's fix is right for JavaScript, which a block is not quite. No list of rules could be
// complete, so each fix that touches a block is tried out on a copy of the file.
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
  const doubtful = messages
    .flatMap(({ fix, suggestions = [] }) => [fix ?? [], suggestions.map(({ fix }) => fix)].flat())
    .filter(({ range: [from, to] }) => calls.some(([start, end]) => from < end && start < to))
    .filter((fix) => unspaced(fix.text) !== unspaced(text.slice(...fix.range)));
  if (doubtful.length === 0) return messages;

  const harmless = doubtful.filter(keepsMeaning(context));
  const stillBuilds = (fixes: Rule.Fix[]) => builds(applied(text, fixes), context.filename);
  // A file that does not build as it stands has nothing more to lose.
  const safe = new Set(
    stillBuilds([]) ? inRounds(harmless).flatMap((round) => sift(round, stillBuilds)) : harmless,
  );
  const keeps = (fix: Rule.Fix) => safe.has(fix) || !doubtful.includes(fix);

  return messages.map(({ fix, suggestions, ...message }) => ({
    ...message,
    ...(fix && keeps(fix) && { fix }),
    ...(suggestions && { suggestions: suggestions.filter(({ fix }) => keeps(fix)) }),
  }));
}

function unspaced(text: string): string {
  return text.replace(/\s/g, "");
}

/** `fixes` are in order, and do not overlap. */
function applied(text: string, fixes: Rule.Fix[]): string {
  return fixes.reduceRight(
    (result, { range: [from, to], text }) => result.slice(0, from) + text + result.slice(to),
    text,
  );
}

/** Groups of fixes that can be applied together. */
function inRounds(fixes: Rule.Fix[]): Rule.Fix[][] {
  const rounds: Rule.Fix[][] = [];
  for (const fix of [...fixes].sort((a, b) => a.range[0] - b.range[0])) {
    const round = rounds.find((taken) => taken.every(({ range }) => range[1] < fix.range[0]));
    if (round) round.push(fix);
    else rounds.push([fix]);
  }
  return rounds;
}

/** The fixes that pass along with those `kept`. A build is slow, so it tries many at a time. */
function sift(
  fixes: Rule.Fix[],
  passes: (fixes: Rule.Fix[]) => boolean,
  kept: Rule.Fix[] = [],
): Rule.Fix[] {
  if (passes([...kept, ...fixes])) return [...kept, ...fixes];
  if (fixes.length === 1) return kept;
  const half = fixes.length >> 1;
  return sift(fixes.slice(half), passes, sift(fixes.slice(0, half), passes, kept));
}
