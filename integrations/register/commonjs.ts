// Expands blocks in files that are loaded by `require`. The usual hook, `require.extensions`, is
// not enough: tsx replaces it and reads each file itself. So while a file with blocks is loading,
// `fs.readFileSync` is patched to return the expanded text. That works whichever tool was
// registered first.
import fs from "node:fs";
import Module from "node:module";
import { expansionOf, isOriginal } from "./expansion.js";
import { withTypesTransformed } from "./transform-types.js";

interface Loadable {
  load(filename: string): void;
  _compile(source: string, filename: string, format?: string | null, ...rest: unknown[]): unknown;
}

export function hookRequire(): void {
  // The cast is safe: every CommonJS hook relies on these two methods, though Node does not declare
  // them.
  const prototype = Module.prototype as unknown as Loadable;
  const { load } = prototype;

  prototype.load = function (filename) {
    const expansion = expansionOf(filename);
    if (!expansion) return load.call(this, filename);

    const { readFileSync } = fs;
    const { _compile } = this;
    const restore = () => Object.assign(fs, { readFileSync });
    Object.assign(fs, {
      readFileSync: (...args: Parameters<typeof readFileSync>) =>
        args[0] === filename && args[1] === "utf8" ? expansion.code : readFileSync(...args),
    });
    let compiled = false;
    this._compile = (source, name, format, ...rest) => {
      // Before the program runs, so that it never sees the replaced `readFileSync`.
      restore();
      compiled = true;
      // Node has read an imported file already, to find its exports.
      const code = isOriginal(source, expansion) ? expansion.code : source;
      const result = withTypesTransformed({ source: code, format }, filename);
      return _compile.call(this, result.source, name, result.format, ...rest);
    };
    try {
      load.call(this, filename);
    } finally {
      if (!compiled) restore();
    }
  };
}
