// The loader for webpack, Rspack and Turbopack.
import { manifestsFor } from "../transform/copies.js";
import { COMPONENT, NAMES_MACRO } from "../transform/files.js";
import { transform } from "../transform/index.js";
import type { SourceMap } from "../transform/types.js";

type InputMap = SourceMap | string | null;

interface LoaderContext {
  resourcePath: string;
  resourceQuery?: string;
  /** Turbopack has none. */
  _module?: { type?: string };
  addDependency(path: string): void;
  emitWarning(warning: Error): void;
  callback(error: null, code: string, map?: InputMap): void;
}

/** What `with { type: "text" }` and `with { type: "bytes" }` make of a file. */
const AS_DATA = /^asset\/(source|bytes)$/;

function loader(this: LoaderContext, source: string, map?: InputMap): void {
  const { resourcePath, resourceQuery = "" } = this;
  if (!NAMES_MACRO.test(source) || AS_DATA.test(this._module?.type ?? "")) {
    return this.callback(null, source, map);
  }
  // So that a cache does not keep the output of an older compiler.
  for (const manifest of manifestsFor(resourcePath)) this.addDependency(manifest);

  const inputMap = typeof map === "string" ? JSON.parse(map) : (map ?? undefined);
  const expansion = transform(source, resourcePath, { inputMap, quiet: true });
  if (!expansion) return this.callback(null, source, map);

  // vue-loader loads the whole file again for each of its parts.
  const isPart = COMPONENT.test(resourcePath) && /[?&]type=/.test(resourceQuery);
  for (const { message } of isPart ? [] : expansion.warnings) {
    // The bundler would print the stack, which is the compiler's.
    this.emitWarning(Object.assign(new Error(message), { name: "Warning", stack: "" }));
  }
  this.callback(null, expansion.code, expansion.map);
}

export = loader;
