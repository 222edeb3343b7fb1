// `monadic.macro/typescript`: the plugin that gives an editor the types of labelled blocks.
import type TS from "typescript";
import { problemsIn } from "../transform/problems.js";
import { checkInProgram } from "./check/classic.js";
import { isStrictIn } from "./check/index.js";
import { guardEdits } from "./editor/edits.js";
import { extendDiagnostics, hideGeneratedNames } from "./editor/results.js";
import { answerSyntaxFromSource } from "./editor/syntax.js";
import { createLanguagePlugin, setUp, type Twins } from "./language.js";
import { type Compiler, isSupported, SUPPORTED } from "./syntax/compiler.js";
import { createLanguageCommon, createProxyLanguageService } from "./volar.js";

const decorated = new WeakSet<TS.LanguageServiceHost>();

// Volar's `createLanguageServicePlugin` takes the same steps, but then turns away any other plugin
// that is built on Volar, such as Vue's.
function decorate(ts: Compiler, info: TS.server.PluginCreateInfo): TS.LanguageService {
  // `inner` sees only twins. `proxy` maps between them and the user's files.
  const { languageService: inner, languageServiceHost: host } = info;
  const { proxy, initialize } = createProxyLanguageService(inner);
  let twins: Twins = () => undefined;
  createLanguageCommon({ languagePlugins: [createLanguagePlugin(ts)] }, ts, info, (language) => {
    twins = setUp(language);
    initialize(language);
  });
  extendDiagnostics(ts, inner, twins);
  hideGeneratedNames(ts, inner, twins);
  guardEdits(inner, twins);

  // Projects share a parsed file by its version, and some of them may not have the plugin.
  const versionOf = host.getScriptVersion.bind(host);
  host.getScriptVersion = (fileName) => {
    const version = versionOf(fileName);
    return version && twins(fileName) ? `${version}+twin` : version;
  };

  const getSemanticDiagnostics = (fileName: string): TS.Diagnostic[] => {
    const found = proxy.getSemanticDiagnostics(fileName);
    const program = inner.getProgram();
    const tree = program?.getSourceFile(fileName);
    if (!program || !tree) return found;
    // `info.config` is not renewed when the project's config changes.
    const isStrict = isStrictIn(host.getCompilationSettings().plugins ?? [info.config]);
    return checkInProgram(ts, program, tree, twins, found, {
      isStrict,
      writesJavaScript: false,
      problemsIn,
    });
  };
  const answers = answerSyntaxFromSource(ts, proxy, host, twins);
  answers.set("getSemanticDiagnostics", (fileName) => getSemanticDiagnostics(String(fileName)));
  // Not assignments to `proxy`, which Volar's own answers would override.
  return new Proxy(proxy, { get: (_, name) => answers.get(name) ?? Reflect.get(proxy, name) });
}

const plugin: TS.server.PluginModuleFactory = ({ typescript }) => ({
  create(info) {
    if (!isSupported(typescript.version)) {
      const { logger } = info.project.projectService;
      logger.info(`monadic.macro/typescript needs ${SUPPORTED}, not ${typescript.version}.`);
      return info.languageService;
    }
    // With no session there is no editor. A tool such as typescript-eslint is reading the program's
    // files, and would take a twin for the user's text.
    if (!info.session) return info.languageService;
    // tsserver calls again whenever it reloads the project's config.
    if (decorated.has(info.languageServiceHost)) return info.languageService;
    decorated.add(info.languageServiceHost);
    // The cast is safe: tsserver passes the whole TypeScript library.
    return decorate(typescript as Compiler, info);
  },
});

export = plugin;
