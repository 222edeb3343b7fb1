import { svelte } from "@sveltejs/vite-plugin-svelte";
import monadic from "monadic.macro/unplugin";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [monadic.vite(), svelte({ configFile: false })],
});
