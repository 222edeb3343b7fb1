// `node --import ./scripts/expand-on-import.mjs file.mjs` runs a file of this project that has
// labelled blocks. Importing `file.mjs?plain` leaves its blocks to the driver.
import { register } from "node:module";
import { fileURLToPath } from "node:url";
import { isMainThread } from "node:worker_threads";

if (isMainThread) register(import.meta.url);

export async function load(url, context, nextLoad) {
  const loaded = await nextLoad(url, context);
  const source = String(loaded.source);
  if (
    loaded.format !== "module" ||
    url.endsWith("?plain") ||
    !/^import .* from "monadic\.macro";/m.test(source)
  )
    return loaded;
  const { transformAsync } = await import("@babel/core");
  const cwd = fileURLToPath(new URL("..", import.meta.url));
  const { code } = await transformAsync(source, {
    cwd,
    filename: fileURLToPath(url),
    sourceMaps: "inline",
  });
  return { ...loaded, source: code };
}
