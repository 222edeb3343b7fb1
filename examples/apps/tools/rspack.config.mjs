import monadic from "monadic.macro/unplugin";

export default {
  mode: "production",
  entry: "./src/main.js",
  output: { filename: "main.mjs" },
  devtool: "source-map",
  plugins: [monadic.rspack()],
};
