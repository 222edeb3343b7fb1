// Starts TypeScript 7. It is a process of its own, and each call of its API crosses a pipe.
import { createRequire } from "node:module";
import { join } from "node:path";
import type * as Ast from "typescript-7/ast";
import type * as Sync from "typescript-7/sync";
import type { Compiler } from "../../syntax/compiler.js";
import type { Installation } from "../find-typescript.js";
import { syntaxOf } from "./syntax.js";

export interface Native {
  version: string;
  /** The exports of `typescript/sync`. */
  sync: typeof Sync;
  api: Sync.API;
  ts: Compiler;
}

export function startNative({ directory, version }: Installation): Native {
  // A package can import itself by its own name, whatever it was installed as.
  const load = createRequire(join(directory, "package.json"));
  const sync: typeof Sync = load("typescript/sync");
  const api = new sync.API({ cwd: process.cwd() });
  const ast: typeof Ast = load("typescript/ast");
  return { version, sync, api, ts: syntaxOf(ast, sync) };
}

/** The program that `snapshot` holds, with other texts in place of some of its files. */
export function withTexts(
  snapshot: Sync.Snapshot,
  program: Sync.Program,
  texts: [fileName: string, text: string][],
): Sync.Program {
  if (texts.length === 0) return program;
  const fileSystem = { kind: "layer" as const, files: Object.fromEntries(texts) };
  // The cast is safe: an update keeps the programs of the snapshot.
  return snapshot
    .update({ fileSystem, ensurePrograms: true })
    .getProgram(program.id) as Sync.Program;
}
