import { build } from "esbuild";
import monadic from "monadic.macro/unplugin";

await build({
  entryPoints: ["src/main.js"],
  outfile: "dist/main.mjs",
  format: "esm",
  bundle: true,
  minify: true,
  sourcemap: true,
  plugins: [monadic.esbuild()],
});
