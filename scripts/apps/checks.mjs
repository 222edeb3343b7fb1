// For each folder of examples/apps, what must work. A check takes the installed app's path.
import assert from "node:assert";
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { Linter } from "eslint";
import { COMPONENT_APPS } from "./components.mjs";
import { FITTING_IN } from "./fitting-in.mjs";
import { FRAMEWORK_APPS } from "./frameworks.mjs";
import { checkErrors } from "./mistakes.mjs";
import { NEXT_APPS } from "./next.mjs";
import { checkFolder, checkPage, COMPILED } from "./pages.mjs";
import { run, withServer } from "./processes.mjs";
import { TOOLS } from "./tools.mjs";

const NODE_OUTPUT = [
  ["10", "30", "32"],
  ["a0", "a1", "b0", "b1"],
  [[0, 13, 13], 13],
  { ok: true, value: 42 },
  { ok: false, error: "no" },
  [1, 2, 3],
];

function checkOutput(app, file) {
  assert.deepStrictEqual(JSON.parse(run(app, "node", file)), NODE_OUTPUT);
}

const withPresetEnv = (targets, ecmaVersion) => (app) => {
  const config = {
    extends: "./babel.config.json",
    targets,
    presets: [["@babel/preset-env", { modules: "commonjs" }]],
  };
  writeFileSync(join(app, "preset-env.json"), JSON.stringify(config));
  const code = run(app, "babel", "src/main.mjs", "--config-file", "./preset-env.json");
  const syntaxErrors = new Linter().verify(code, {
    languageOptions: { ecmaVersion, sourceType: "script" },
  });
  assert.deepStrictEqual(syntaxErrors, []);
  writeFileSync(join(app, "main.cjs"), code);
  checkOutput(app, "main.cjs");
};

const nodeChecks = (babel) => ({
  "ES modules"(app) {
    assert.match(run(app, "babel", "--version"), new RegExp(`core ${babel}\\.`));
    run(app, "npm", "run", "build");
    checkOutput(app, "lib/main.mjs");
  },
  CommonJS: withPresetEnv({ node: "20" }, 2022),
  ES5: withPresetEnv({ ie: "11" }, 5),
});

const testRunner =
  (file, ...command) =>
  (app) => {
    run(app, ...command);
    checkErrors(app, file, () => run(app, ...command));
  };

const vitestCoverage = (provider) => (app) => {
  const options = [`provider=${provider}`, "reporter=json-summary", "enabled"];
  run(app, "vitest", "run", ...options.map((option) => `--coverage.${option}`));
  const summary = JSON.parse(readFileSync(join(app, "coverage/coverage-summary.json"), "utf8"));
  const of = (name) => Object.entries(summary).find(([file]) => file.endsWith(name))[1];
  for (const name of ["pairs.js", "total.ts"]) {
    const { branches, statements, functions } = of(name);
    assert.deepStrictEqual(
      [name, branches.pct, statements.pct, functions.pct],
      [name, 100, 100, 100],
    );
  }
  // The user's own branches still count: the test takes one side of each of its three.
  assert.strictEqual(of("squares.ts").branches.pct, 50);
};

export const APPS = {
  tools: { ...TOOLS, ...FITTING_IN },
  jest: {
    "babel-jest": testRunner("src/babel.test.js", "jest", "babel.test"),
    "a mock's factory": (app) => run(app, "jest", "mock.test"),
    "ts-jest": testRunner("src/typescript.test.ts", "jest", "typescript.test"),
    "@swc/jest": testRunner("src/typescript.test.ts", "jest", "-c", "jest.swc.config.js"),
    "next/jest"(app) {
      // Next takes a folder for an app only if it has this one, or `pages`.
      mkdirSync(join(app, "app"), { recursive: true });
      testRunner("src/typescript.test.ts", "jest", "-c", "jest.next.config.js")(app);
    },
  },
  "node-babel7": nodeChecks(7),
  "node-babel8": {
    "runs on Node 24": (app) => assert.match(run(app, "node", "--version"), /^v24\./),
    ...nodeChecks(8),
  },
  vite: {
    Vitest: testRunner("src/pairs.js", "vitest", "run"),
    "v8 coverage": vitestCoverage("v8"),
    "Istanbul coverage": vitestCoverage("istanbul"),
    dev: (app) =>
      withServer(app, ["vite", "--host", "127.0.0.1"], (url) => checkPage(url, COMPILED)),
    build(app) {
      run(app, "npm", "run", "build");
      return checkFolder(join(app, "dist"), COMPILED);
    },
    "a worker's build"(app) {
      const start = 'new Worker(new URL("./worker.js", import.meta.url), { type: "module" });';
      const worker = 'import { pairs } from "./pairs"; console.log([...pairs(4)].join(" "));';
      writeFileSync(join(app, "src/main.js"), start);
      writeFileSync(join(app, "src/worker.js"), worker);
      run(app, "npm", "run", "build");
      const built = readdirSync(join(app, "dist/assets")).find((file) => file.startsWith("worker"));
      assert.strictEqual(run(app, "node", `dist/assets/${built}`), "2/1 3/1\n");
    },
  },
  ...COMPONENT_APPS,
  ...FRAMEWORK_APPS,
  cra: {
    Jest: (app) => run(app, "npm", "test"),
    build(app) {
      run(app, "npm", "run", "build");
      return checkFolder(join(app, "build"), COMPILED);
    },
  },
  ...NEXT_APPS,
  playground: {
    types: (folder) => run(folder, "npm", "run", "typecheck"),
    Chromium: (folder) => run(folder, "npm", "test"),
  },
};
