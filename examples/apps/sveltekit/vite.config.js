import { sveltekit } from "@sveltejs/kit/vite";
import monadic from "monadic.macro/unplugin";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [monadic.vite(), sveltekit()],
});
