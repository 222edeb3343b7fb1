import monadic from "monadic.macro/unplugin";

export default {
  input: "src/main.js",
  output: { file: "dist/main.mjs", sourcemap: true },
  plugins: [monadic.rolldown()],
};
