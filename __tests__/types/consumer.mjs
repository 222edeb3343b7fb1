// A scratch project that has installed the package, far from this repository's own @types.
import { execFile } from "node:child_process";
import {
  copyFileSync,
  linkSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  realpathSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../..", import.meta.url));

/** Copies a folder by hard links, which is quick. With a symbolic link, imports would resolve from here. */
function mirror(from, to, names) {
  mkdirSync(to, { recursive: true });
  for (const entry of readdirSync(from, { withFileTypes: true })) {
    if (names && !names.includes(entry.name)) continue;
    const [source, target] = [from, to].map((folder) => join(folder, entry.name));
    if (entry.isDirectory()) mirror(source, target);
    else linkOrCopy(source, target);
  }
}

function linkOrCopy(source, target) {
  try {
    linkSync(source, target);
  } catch {
    // The temporary folder is on another disk.
    copyFileSync(source, target);
  }
}

export function install(libraries, renamed = {}) {
  const project = realpathSync(mkdtempSync(join(tmpdir(), "monadic-types-")));
  // Beside dist/ are the files that a resolver finds if it ignores `exports`.
  const beside = readdirSync(root).filter((file) => /^\w+\.(js|d\.ts)$/.test(file));
  mirror(root, join(project, "node_modules/monadic.macro"), ["package.json", "dist", ...beside]);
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
  return new Promise((done) =>
    execFile(process.execPath, [tsc], { cwd: directory }, (error, output) =>
      done(output || (error?.message ?? "")),
    ),
  );
}

/** What `tsc` does, but in this process, where the compiler is already loaded and warm. */
function compileHere(compiler, directory) {
  const ts = createRequire(import.meta.url)(compiler);
  const { config } = ts.readConfigFile(join(directory, "tsconfig.json"), ts.sys.readFile);
  const { fileNames, options, errors } = ts.parseJsonConfigFileContent(config, ts.sys, directory);
  const host = {
    ...ts.createCompilerHost(options),
    getCurrentDirectory: () => directory,
    jsDocParsingMode: ts.JSDocParsingMode?.ParseForTypeErrors,
  };
  const program = ts.createProgram(fileNames, options, host);
  // The other libraries are links into this repository, and their own errors are not under test.
  const ours = program
    .getSourceFiles()
    .filter(({ fileName }) => !resolve(fileName).startsWith(join(root, "node_modules")));
  const found = [
    ...errors,
    ...program.getOptionsDiagnostics(),
    ...ours.flatMap((file) => program.getSyntacticDiagnostics(file)),
    ...ours.flatMap((file) => program.getSemanticDiagnostics(file)),
    ...program.getGlobalDiagnostics(),
    // These include the errors in declarations, which `getPreEmitDiagnostics` would work out again.
    ...program.emit().diagnostics,
  ];
  return ts.formatDiagnostics(ts.sortAndDeduplicateDiagnostics(found), host);
}
