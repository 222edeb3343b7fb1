// `node --import monadic.macro/register app.js`, or `bun --preload monadic.macro/register app.js`
import Module from "node:module";
import { pathToFileURL } from "node:url";
import { bun } from "../unplugin/bun.js";
import { hookRequire } from "./commonjs.js";
import { loadSync } from "./esm.js";

declare const Bun: { plugin(plugin: ReturnType<typeof bun>): void };

// The project uses Node 20's types, which have no `registerHooks`.
const { registerHooks } = Module as { registerHooks?(hooks: { load: typeof loadSync }): void };

/**
 * In earlier releases, `registerHooks` breaks CommonJS if another tool has called
 * `module.register`.
 */
function canUseRegisterHooks(): boolean {
  const since = { 22: "22.22.3", 24: "24.11.1" }[parseInt(process.versions.node)] ?? "25.1.0";
  return process.versions.node.localeCompare(since, "en", { numeric: true }) >= 0;
}

if (typeof Bun === "object") {
  Bun.plugin(bun());
} else {
  process.setSourceMapsEnabled(true);
  hookRequire();
  if (registerHooks && canUseRegisterHooks()) registerHooks({ load: loadSync });
  else Module.register("./esm.js", pathToFileURL(__filename));
}
