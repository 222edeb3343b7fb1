import monadic from "monadic.macro/unplugin";

export default {
  ssr: { noExternal: true },
  build: {
    ssr: "src/main.js",
    sourcemap: true,
    rolldownOptions: { output: { entryFileNames: "main.mjs" } },
  },
  plugins: [monadic.vite()],
};
