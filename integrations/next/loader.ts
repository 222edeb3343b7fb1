// Turbopack takes loaders but no plugins, so Next cannot use `monadic.macro/unplugin`.
import { transform } from "../transform/index.js";
import type { SourceMap } from "../transform/types.js";

interface LoaderContext {
  resourcePath: string;
  callback(error: null, code: string, map?: SourceMap | string | null): void;
}

function loader(this: LoaderContext, source: string, map?: SourceMap | string | null): void {
  const inputMap = typeof map === "string" ? JSON.parse(map) : (map ?? undefined);
  const expansion = transform(source, this.resourcePath, { inputMap });
  this.callback(null, expansion?.code ?? source, expansion?.map ?? map);
}

export = loader;
