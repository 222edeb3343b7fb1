// `monadic.macro/typescript`: the plugin that gives an editor the types of labelled blocks.
import { createProxyLanguageService } from "@volar/typescript/lib/node/proxyLanguageService.js";
import { createLanguageCommon } from "@volar/typescript/lib/quickstart/languageServicePluginCommon.js";
import type TS from "typescript";
import { guardEdits } from "./editor/edits.js";
import { extendDiagnostics, hideGeneratedNames } from "./editor/results.js";
import { answerSyntaxFromSource } from "./editor/syntax.js";
import { createLanguagePlugin, setUp, type Twins } from "./language.js";
import { type Compiler, isSupported, SUPPORTED } from "./syntax/compiler.js";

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
  return answerSyntaxFromSource(ts, proxy, host, twins);
}

const plugin: TS.server.PluginModuleFactory = ({ typescript }) => ({
  create(info) {
    if (!isSupported(typescript.version)) {
      const { logger } = info.project.projectService;
      logger.info(`monadic.macro/typescript needs ${SUPPORTED}, not ${typescript.version}.`);
      return info.languageService;
    }
    // tsserver calls again whenever it reloads the project's config.
    if (decorated.has(info.languageServiceHost)) return info.languageService;
    decorated.add(info.languageServiceHost);
    // The cast is safe: tsserver passes the whole TypeScript library.
    return decorate(typescript as Compiler, info);
  },
});

export = plugin;
