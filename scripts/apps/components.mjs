// What must work in the Vue, Svelte and Astro apps.
import assert from "node:assert";
import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkBuildError, checkErrors, checkMistake } from "./mistakes.mjs";
import { checkFolder, checkPage, COMPILED } from "./pages.mjs";
import { run, withServer } from "./processes.mjs";

/** Renders `src/server.js` as a dev server does. */
const DEV_SSR = `import { createServer } from "vite";
const server = await createServer({ server: { middlewareMode: true, ws: false } });
try {
  console.log((await server.ssrLoadModule("/src/server.js", { fixStacktrace: true })).html);
} finally {
  await server.close();
}`;

function assertRendered(html) {
  assert.strictEqual(html.replace(/<.*?>/g, "").replace(/\s*More\s*$/, ""), COMPILED.before);
}

function checkMarkupError(app, file, action) {
  const mistake = ['pairs.join(" ")', "monadic(() => { pure: 1; })"];
  checkMistake(app, file, mistake, /Move it into .*\[monadic\/block-in-markup\]/, action);
}

const viteApp = (file) => ({
  async dev(app) {
    rmSync(join(app, "node_modules/.vite"), { recursive: true, force: true });
    const log = await withServer(app, ["vite", "--host", "127.0.0.1"], (url) =>
      checkPage(url, COMPILED),
    );
    assert.doesNotMatch(log, /new dependencies optimized|reloading/);
  },
  build(app) {
    run(app, "vite", "build");
    return checkFolder(join(app, "dist"), COMPILED);
  },
  "SSR in dev"(app) {
    writeFileSync(join(app, "render.js"), DEV_SSR);
    assertRendered(run(app, "node", "render.js").trim().split("\n").at(-1));
  },
  "SSR build, and its map"(app) {
    const print = 'import("./dist/server.js").then(({ html }) => console.log(html))';
    const render = () => {
      run(app, "vite", "build", "--ssr", "src/server.js", "--sourcemap");
      return run(app, "node", "--enable-source-maps", "--eval", print);
    };
    assertRendered(render());
    checkErrors(app, file, render);
  },
  "a block in markup": (app) => checkMarkupError(app, file, () => run(app, "vite", "build")),
});

const ASTRO_PAGE = { server: "2/1 3/1", before: "0", after: "1 4 9" };

export const COMPONENT_APPS = {
  vue: viteApp("src/App.vue"),
  svelte: viteApp("src/App.svelte"),
  astro: {
    dev: (app) =>
      withServer(app, ["astro", "dev", "--host", "127.0.0.1"], (url) => checkPage(url, ASTRO_PAGE)),
    build(app) {
      run(app, "astro", "build");
      return checkFolder(join(app, "dist"), ASTRO_PAGE);
    },
    "build errors"(app) {
      const build = () => run(app, "astro", "build");
      checkBuildError(app, "src/pages/index.astro", build);
      checkMarkupError(app, "src/pages/index.astro", build);
    },
  },
};
