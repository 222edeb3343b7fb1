/* global Bun */
import monadic from "monadic.macro/unplugin";

await Bun.build({
  entrypoints: ["src/main.js"],
  outdir: "dist",
  naming: "main.mjs",
  target: "node",
  sourcemap: "linked",
  plugins: [monadic.bun()],
});
