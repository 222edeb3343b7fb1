import { createUnplugin } from "unplugin";
import { createPlugins } from "./create.js";

const plugins = createPlugins(createUnplugin);

export = { ...plugins, default: plugins };
