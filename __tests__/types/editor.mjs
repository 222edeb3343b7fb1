// What an editor would show for a file, next to what the file's comments say that it shows.
import { createRequire } from "node:module";

export function openEditor(compiler, directory, sources, compilerOptions) {
  const ts = createRequire(import.meta.url)(compiler);
  const { options } = ts.convertCompilerOptionsFromJson(
    { strict: true, types: [], ...compilerOptions },
    directory,
  );
  const pathOf = (name) => `${directory.replaceAll("\\", "/")}/${name}`;
  const texts = new Map(Object.entries(sources).map(([name, text]) => [pathOf(name), text]));
  const readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  const service = ts.createLanguageService({
    readFile,
    fileExists: (path) => texts.has(path) || ts.sys.fileExists(path),
    realpath: ts.sys.realpath,
    getCurrentDirectory: () => directory,
    getCompilationSettings: () => options,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    getScriptFileNames: () => [...texts.keys()],
    getScriptVersion: () => "",
    getScriptSnapshot: (path) => ts.ScriptSnapshot.fromString(readFile(path) ?? ""),
  });

  return {
    /** For each `// name: Type`, the comment and the hover of the constant that it names. */
    hovers: (file) =>
      [...sources[file].matchAll(/^ *\/\/ (?!error)(\w+): (.*)/gm)].map(
        ({ 1: name, 2: type, index }) => {
          const position = sources[file].lastIndexOf(`const ${name} `, index) + "const ".length;
          const { displayParts } = service.getQuickInfoAtPosition(pathOf(file), position);
          return {
            claimed: `const ${name}: ${type}`,
            shown: ts.displayPartsToString(displayParts),
          };
        },
      ),
    /** Each error, and the `// error: text` on the line above it. */
    errors: (file) =>
      service.getSemanticDiagnostics(pathOf(file)).map(({ start, messageText }) => ({
        claimed: /\/\/ error: (.*)\n.*$/.exec(sources[file].slice(0, start))?.[1] ?? "no error",
        shown: ts.flattenDiagnosticMessageText(messageText, "\n"),
      })),
  };
}
