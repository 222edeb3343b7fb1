// The package's `main`: what babel-plugin-macros loads. Jest 27 loads it for code that Babel has
// not seen too, so when called by anything but the plugin it is the driver.
import { createMacro, type MacroParams } from "babel-plugin-macros";
import { mdo, monadic } from "../runtime/driver/index.js";
import { expandFile } from "./babel/expand-file.js";

const macro = createMacro(expandFile);

function entry(argument: MacroParams | Parameters<typeof monadic>[0]): unknown {
  return typeof argument !== "function" && "isBabelMacrosCall" in Object(argument)
    ? macro(argument)
    : // The driver rejects whatever is not a block.
      monadic(argument as () => unknown);
}

export = Object.assign(entry, macro, { monadic, mdo, default: entry });
