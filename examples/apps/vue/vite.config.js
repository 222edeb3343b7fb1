import vue from "@vitejs/plugin-vue";
import monadic from "monadic.macro/unplugin";
import { defineConfig } from "vite";

export default defineConfig({
  plugins: [monadic.vite(), vue()],
});
