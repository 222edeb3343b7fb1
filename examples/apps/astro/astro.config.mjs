import { defineConfig } from "astro/config";
import monadic from "monadic.macro/unplugin";

export default defineConfig({
  devToolbar: { enabled: false },
  vite: { plugins: [monadic.vite()] },
});
