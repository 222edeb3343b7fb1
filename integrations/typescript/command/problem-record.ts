// What the macro said of a project's files. It is kept in `.tsbuildinfo`, so that the next run
// compiles only the files that have changed, though it may check the types of more.
import { createHash } from "node:crypto";
import { existsSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { resolve } from "node:path";
import { type Problem, problemsIn } from "../../transform/problems.js";
import { mayCallMacro, namesMacro } from "../syntax/calls.js";
import { MacroThread, type Source } from "./macro-thread.js";

export const RELEASE: string = createRequire(__filename)("monadic.macro/package.json").version;

/** By each file's path. `hash` is of the release and the file's text. */
export type SavedProblems = Record<string, { hash: string; problems: Problem[] } | undefined>;

/** For fewer files, a thread saves less than it costs to load Babel there, and again here to emit. */
const WORTH_A_THREAD = 10;

export class ProblemRecord {
  private thread: MacroThread | undefined;

  constructor(private readonly known: SavedProblems = {}) {}

  /** Has another thread compile those that have changed, while TypeScript reads and checks them. */
  startOn(fileNames: readonly string[]): void {
    if (availableParallelism() === 1) return;
    const changed = fileNames
      .filter((fileName) => existsSync(fileName))
      .map((fileName): Source => [resolve(fileName), readText(fileName)])
      .filter(([path, text]) => mayCallMacro(path, text) && !this.savedFor(path, text));
    if (changed.length >= WORTH_A_THREAD) this.thread = new MacroThread(changed);
  }

  problemsIn(text: string, fileName: string): Problem[] {
    if (!namesMacro(text)) return [];
    const path = resolve(fileName);
    const problems =
      this.savedFor(path, text) ?? this.thread?.answerFor(path, text) ?? problemsIn(text, path);
    this.known[path] = { hash: hashOf(RELEASE + text), problems };
    return problems;
  }

  toJSON(): SavedProblems {
    return Object.fromEntries(Object.entries(this.known).filter(([path]) => existsSync(path)));
  }

  private savedFor(path: string, text: string): Problem[] | undefined {
    const saved = this.known[path];
    return saved && saved.hash === hashOf(RELEASE + text) ? saved.problems : undefined;
  }
}

/** The fields of a `.tsbuildinfo`. One that is missing or damaged has none. */
export function readBuildInfo(path: string | undefined): { monadicProblems?: SavedProblems } {
  try {
    return path ? Object(JSON.parse(readFileSync(path, "utf8"))) : {};
  } catch {
    return {};
  }
}

/** With no byte order mark, as TypeScript has it. */
export function readText(fileName: string): string {
  return readFileSync(fileName, "utf8").replace(/^\uFEFF/, "");
}

export function hashOf(content: string | Buffer): string {
  return createHash("sha256").update(content).digest("base64");
}
