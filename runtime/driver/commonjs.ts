// The macro reads `const monadic = require("monadic.macro")` as the default export, so without
// the macro the module must be that function too.
import { mdo, monadic } from "./index.js";

export = Object.assign(monadic, { monadic, mdo, default: monadic });
