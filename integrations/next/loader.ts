// Turbopack takes loaders but no plugins, so Next is given the loader behind webpack's plugin.
import loader from "../unplugin/webpack-loader.js";

export = loader;
