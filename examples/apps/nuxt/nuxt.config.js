import monadic from "monadic.macro/unplugin";

export default {
  vite: { plugins: [monadic.vite()] },
  nitro: { rollupConfig: { plugins: [monadic.rollup()] } },
  app: { head: { link: [{ rel: "icon", href: "data:," }] } },
  compatibilityDate: "2026-01-01",
  devtools: { enabled: false },
  telemetry: false,
};
