import { AS_TEXT, COMPONENT, SCRIPT } from "../transform/files.js";

interface Compiler {
  options: { module: { rules: unknown[] } };
}

/** The plugin for webpack and Rspack. It adds a loader, whose warnings they keep in their caches. */
export const webpack = () => ({
  apply(compiler: Compiler): void {
    compiler.options.module.rules.unshift({
      enforce: "pre",
      test: [SCRIPT, COMPONENT],
      resourceQuery: { not: [AS_TEXT] },
      loader: require.resolve("./webpack-loader.js"),
    });
  },
});
