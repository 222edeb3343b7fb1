// Finds which Next is reading the config, since each takes different settings.
import { readFileSync } from "node:fs";
import { dirname } from "node:path";

/** The first with `next typegen`, and with Turbopack rules that look at a file's text. */
const OLDEST_SUPPORTED = "15.5";

/** Gives nothing where Next is not installed. */
export function nextVersion(): string | undefined {
  // Next's command and its workers are in its package, wherever they were started from.
  const main = require.main?.filename ?? "";
  const running = /[/\\]dist[/\\](bin|compiled|server)[/\\]/.test(main) ? [dirname(main)] : [];
  try {
    const paths = [...running, process.cwd(), __dirname];
    return JSON.parse(readFileSync(require.resolve("next/package.json", { paths }), "utf8"))
      .version;
  } catch {
    return undefined;
  }
}

export const isTooOld = (version: string): boolean =>
  version.localeCompare(OLDEST_SUPPORTED, "en", { numeric: true }) < 0;

/** A warning and not an error, because such an app builds under webpack. */
export function warnOfOldNext(version: string): void {
  // Next loads its config again in each worker, and those inherit the environment.
  if (process.env.MONADIC_WARNED_OF_NEXT) return;
  process.env.MONADIC_WARNED_OF_NEXT = "1";
  console.warn(
    `monadic.macro: withMonadic needs Next ${OLDEST_SUPPORTED} or later, and this is ${version}. Until you upgrade, blocks are compiled under webpack but not under Turbopack, and the type check of \`next build\` cannot read labelled blocks.`,
  );
}
