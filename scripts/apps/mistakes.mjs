// Each check puts a mistake into an app's labelled block, and reads what the tool then says.
import assert from "node:assert";
import { readFileSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { failureOf } from "./processes.mjs";

/** How `action` fails while `file` has `mistake` in place of `text`, and the mistake's line. */
function failureWith(app, file, [text, mistake], action) {
  const path = join(app, file);
  const source = readFileSync(path, "utf8");
  assert.ok(source.includes(text), `${file} lacks ${text}`);
  // Compilers drop blank lines, so the line is right only if it has been mapped.
  const padding = "\n".repeat(100);
  writeFileSync(path, source.replace(text, padding + mistake));
  try {
    const line = (source.slice(0, source.indexOf(text)) + padding).split("\n").length;
    return { output: failureOf(action), line };
  } finally {
    writeFileSync(path, source);
  }
}

function assertShows(output, pattern) {
  assert.ok(pattern.test(output), `${pattern} is missing from:\n${output}`);
}

/** The build fails with `message`, and with a code frame at the mistake. */
export function checkMistake(app, file, replacement, message, action) {
  const { output, line } = failureWith(app, file, replacement, action);
  assertShows(output, message);
  assertShows(output, new RegExp(`> ${line} \\|`));
}

export function checkBuildError(app, file, action) {
  checkMistake(app, file, ["pure: `", "`"], /\[monadic\/bare-last-expression\]/, action);
}

/** A build error keeps its code and frame, and an exception is at the user's line. */
export function checkErrors(app, file, action) {
  checkBuildError(app, file, action);
  const { output, line } = failureWith(app, file, ["guard: y % 2", "guard: y.no.such"], action);
  assertShows(output, /TypeError/);
  assertShows(output, new RegExp(`${basename(file)}:${line}:`));
}

/** A re-export is never expanded, so only a `strict` that is still in the bundle names itself. */
export function checkStrict(app, file, action) {
  writeFileSync(join(app, "src/re-export.js"), 'export { monadic } from "monadic.macro";\n');
  const typedBlock = '"./re-export.js"; console.log([...monadic(function* () {})]);';
  const { output } = failureWith(app, file, ['"monadic.macro";', typedBlock], action);
  assertShows(output, /^\w*Error: .*monadic\.macro\/strict/m);
}
