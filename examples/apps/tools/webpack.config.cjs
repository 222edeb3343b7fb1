const monadic = require("monadic.macro/unplugin");

module.exports = {
  mode: "production",
  entry: "./src/main.js",
  output: { filename: "main.mjs" },
  devtool: "source-map",
  plugins: [monadic.webpack()],
};
