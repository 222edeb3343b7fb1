// A scratch project that has installed the package, far from this repository's own @types.
import { execFile } from "node:child_process";
import {
  cpSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

export function install(libraries, renamed = {}) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "monadic-types-")));
  // Beside dist/ are the files that a resolver finds if it ignores `exports`.
  const beside = readdirSync(root).filter((file) => /^\w+\.(js|d\.ts)$/.test(file));
  for (const file of ["package.json", "dist", ...beside]) {
    cpSync(join(root, file), join(project, "node_modules/monadic.macro", file), {
      recursive: true,
    });
  }
  for (const library of libraries) {
    const link = join(project, "node_modules", renamed[library] ?? library);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", library), link, "junction");
  }
  return project;
}

/** Compiles `sources` (text by file name) in `directory`, and gives what the compiler printed. */
export async function compile(compiler, directory, sources, options) {
  const compilerOptions = {
    strict: true,
    types: [],
    // Only the compiler's own lib files go unchecked.
    skipDefaultLibCheck: true,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: ".",
    outDir: "out",
    ...options,
  };
  const config = JSON.stringify({ compilerOptions, files: Object.keys(sources) });
  for (const [name, text] of Object.entries({ ...sources, "tsconfig.json": config })) {
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), text);
  }
  if (compiler !== "typescript-7") return compileHere(compiler, directory);
  const tsc = join(root, "node_modules", compiler, "bin/tsc");
  return new Promise((resolve) =>
    execFile(process.execPath, [tsc], { cwd: directory }, (error, output) =>
      resolve(output || (error?.message ?? "")),
    ),
  );
}

/** What `tsc` does, but in this process, where the compiler is already loaded and warm. */
function compileHere(compiler, directory) {
  const ts = createRequire(import.meta.url)(compiler);
  const { config } = ts.readConfigFile(join(directory, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
  const host = { ...ts.createCompilerHost(options), getCurrentDirectory: () => directory };
  const program = ts.createProgram(fileNames, options, host);
  const found = [...errors, ...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(found), host);
}
