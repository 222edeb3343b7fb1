// What this package uses of Volar. The build bundles it into this one file. As a dependency, its peer
// range for TypeScript would break an install beside 7.
export { SourceMap } from "@volar/language-core";
export { proxyCreateProgram } from "@volar/typescript/lib/node/proxyCreateProgram.js";
export { createProxyLanguageService } from "@volar/typescript/lib/node/proxyLanguageService.js";
export { transformDiagnostic } from "@volar/typescript/lib/node/transform.js";
export { createLanguageCommon } from "@volar/typescript/lib/quickstart/languageServicePluginCommon.js";
export { transformTscContent } from "@volar/typescript/lib/quickstart/runTsc.js";
