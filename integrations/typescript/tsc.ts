#!/usr/bin/env node
// `monadic-tsc`: the project's own `tsc`, run with labelled blocks rewritten.
import { readFileSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc.js";
import { findTypeScript } from "./command/find-typescript.js";

const found = findTypeScript([process.cwd(), __dirname]);
if (typeof found === "string") {
  console.error(found);
  process.exit(1);
}

// Volar's `runTsc` does the same, but leaves no way to reach the programs that it makes.
const path = join(found.directory, "lib/_tsc.js");
const hooks = require.resolve("./command/hooks.js");
const code = transformTscContent(readFileSync(path, "utf8"), hooks, [], [], hooks);
// As `tsc` does, where Node can. Node's declarations have neither of these two methods.
(Module as { enableCompileCache?(): void }).enableCompileCache?.();
const tsc = new Module(path) as Module & { _compile(code: string, path: string): void };
tsc.filename = path;
tsc._compile(code, path);
