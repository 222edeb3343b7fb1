// unplugin is an ES module, so each format loads it in its own way.
import { createUnplugin } from "unplugin";
import { createPlugins } from "./create.js";

export default createPlugins(createUnplugin);
