// What must work in the SvelteKit, Nuxt and Angular apps.
import { join } from "node:path";
import { checkFolder, checkPage } from "./pages.mjs";
import { run, withServer } from "./processes.mjs";

const PRICES = { before: "€2 €4", after: "€4 €8" };

const serve = (app, ...command) =>
  withServer(app, [...command, "--host", "127.0.0.1"], (url) =>
    checkPage(url, { ...PRICES, server: "2/1 3/1" }),
  );

const withOwnServer = (tool) => ({
  dev: (app) => serve(app, tool, "dev"),
  build(app) {
    run(app, tool, "build");
    return serve(app, tool, "preview");
  },
});

export const FRAMEWORK_APPS = {
  sveltekit: withOwnServer("vite"),
  nuxt: withOwnServer("nuxt"),
  angular: {
    "blocks that are built first"(app) {
      run(app, "npm", "run", "build");
      return checkFolder(join(app, "dist/example/browser"), PRICES);
    },
  },
};
