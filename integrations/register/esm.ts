// Hooks for `import`. Blocks must be expanded before another loader rewrites the file, whichever
// was registered first: tsx renames variables, and cannot know that a label binds one.
import { promises } from "node:fs";
import { type LoadFnOutput, type LoadHookContext, syncBuiltinESMExports } from "node:module";
import { expansionOf, isOriginal } from "./expansion.js";
import { withTypesTransformed } from "./transform-types.js";

type Next<Output> = (url: string, context: LoadHookContext & { source?: string }) => Output;

function expanded<Output>(
  loaded: LoadFnOutput,
  url: string,
  context: LoadHookContext,
  nextLoad: Next<Output>,
): LoadFnOutput | Output {
  // With no source, the file is left to the CommonJS loader.
  const { source, format } = loaded;
  // An import `with { type: "text" }` wants the file as it is.
  const isCode = url.startsWith("file:") && !context.importAttributes?.type;
  const expansion = source && isCode && expansionOf(url);
  if (!expansion) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  if (isOriginal(text, expansion)) {
    const result = withTypesTransformed({ source: expansion.code, format }, expansion.filename);
    // Node 20's types list only the formats that it has.
    return { ...loaded, ...result } as LoadFnOutput;
  }
  // Another loader has changed the text. So the chain is run again, with the expansion in the
  // context. Node's default loader returns that in place of the file, and the other loaders start
  // from it.
  return nextLoad(url, { ...context, source: expansion.code });
}

/** For `module.registerHooks`. */
export function loadSync(
  url: string,
  context: LoadHookContext,
  nextLoad: Next<LoadFnOutput>,
): LoadFnOutput {
  return expanded(nextLoad(url, context), url, context, nextLoad);
}

/** For `module.register`, which runs it on a thread that holds nothing but loaders. */
export async function load(
  url: string,
  context: LoadHookContext,
  nextLoad: Next<Promise<LoadFnOutput>>,
): Promise<LoadFnOutput> {
  return expanded(await nextLoad(url, context), url, context, nextLoad);
}

/**
 * Node calls this on the loaders' thread. There tsx reads an imported CommonJS file itself, so
 * `readFile` is patched to return the expanded text.
 */
export function initialize(): void {
  const { readFile } = promises;
  Object.assign(promises, {
    readFile: async (...args: Parameters<typeof readFile>) =>
      (args[1] === "utf8" ? expansionOf(args[0])?.code : undefined) ?? readFile(...args),
  });
  syncBuiltinESMExports();
}
