// webpack cannot choose files by their content, so babel-loader would parse every one.
import type * as Babel from "@babel/core";
import { createRequire } from "node:module";
import { IMPORTS_MACRO } from "./imports-macro.js";

interface LoaderContext {
  resourcePath: string;
  callback(error: null, code: string, map?: unknown): void;
}

function loader(this: LoaderContext, source: string, map?: unknown): void {
  if (!IMPORTS_MACRO.test(source)) return this.callback(null, source, map);
  const filename = this.resourcePath;
  const result = babelFor(filename).transformSync(source, {
    filename,
    configFile: false,
    babelrc: false,
    sourceMaps: true,
    plugins: [require.resolve("babel-plugin-macros")],
    parserOpts: { plugins: syntaxOf(filename) },
  });
  this.callback(null, result?.code ?? source, result?.map);
}

function syntaxOf(filename: string): ("typescript" | "jsx")[] {
  // In a `.ts` file `<T>value` is a cast.
  if (/\.m?ts$/.test(filename)) return ["typescript"];
  return filename.endsWith(".tsx") ? ["typescript", "jsx"] : ["jsx"];
}

function babelFor(filename: string): typeof Babel {
  let path;
  try {
    path = require.resolve("@babel/core", { paths: [filename, process.cwd()] });
  } catch (cause) {
    throw new Error("withMonadic needs Babel. Run: npm install --save-dev @babel/core@7", {
      cause,
    });
  }
  return createRequire(filename)(path);
}

export = loader;
