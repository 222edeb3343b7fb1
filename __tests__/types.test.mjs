import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { afterAll, describe, test } from "vitest";
import { PLAIN_SAMPLES } from "./support/manual.mjs";
import { compile, install, root } from "./types/consumer.mjs";
import { openEditor } from "./types/editor.mjs";

const project = install(["neverthrow", "fp-ts", "fluture", "effect"]);
// Apart, so that `effect` is version 3 there, and nothing else can lean on Node's types.
const other = install(["effect-3", "@types/node"], { "effect-3": "effect" });
afterAll(() => [project, other].forEach((folder) => rmSync(folder, { recursive: true })));

const read = (...path) => readFileSync(join(...path), "utf8");
const here = join(root, "__tests__/types");
const files = (...names) => Object.fromEntries(names.map((name) => [name, read(here, name)]));
const renamed = (sources, extension) =>
  Object.fromEntries(
    Object.entries(sources).map(([name, text]) => [name.replace(/\.ts$/, extension), text]),
  );

const cases = files(...readdirSync(join(here, "cases")).map((name) => `cases/${name}`));
const manual = (keep) =>
  Object.fromEntries(
    PLAIN_SAMPLES.filter(({ source }) => keep(source)).map(({ name, source }) => [
      `manual/${name}`,
      source,
    ]),
  );
const usesEffect = (code) => code.includes('from "effect');
const libraries = {
  ...files("libraries/neverthrow.ts", "libraries/ready-neverthrow.ts", "libraries/adapters.ts"),
  ...manual((code) => !usesEffect(code)),
};
const readyEffect = files("libraries/ready-effect.ts");
const effect = { ...files("libraries/effect.ts"), ...readyEffect, ...manual(usesEffect) };
const signals = files("modules/signals.ts");
const alone = files("modules/only-the-macro.ts");

const createReactApp = {
  target: "es5",
  lib: ["es5"],
  module: "esnext",
  moduleResolution: "node",
  esModuleInterop: true,
};
const nodeNext = { target: "es2022", lib: ["es2022"], module: "nodenext" };
const bundler = {
  target: "es2022",
  lib: ["es2022"],
  module: "esnext",
  moduleResolution: "bundler",
};
// Effect's own declarations need the DOM, and take long to check.
const forEffect = { lib: ["esnext", "dom"], skipLibCheck: true };

const projects = [
  ["4.9, ES5", "typescript-4", createReactApp, { ...cases, ...libraries }],
  [
    "6, nodenext",
    "typescript",
    nodeNext,
    {
      ...renamed({ ...cases, ...libraries }, ".mts"),
      ...renamed(cases, ".cts"),
      ...files("modules/require.cts", "modules/mixed.mts"),
    },
  ],
  ["7, bundler", "typescript-7", bundler, { ...cases, ...libraries }],
  ["6, Effect", "typescript", { ...nodeNext, ...forEffect }, renamed(effect, ".mts")],
  ["7, Effect", "typescript-7", { ...bundler, ...forEffect }, effect],
  ["7, Effect 3", "typescript-7", { ...bundler, ...forEffect }, readyEffect, other],
  ["4.9, the DOM signal", "typescript-4", { ...createReactApp, lib: ["dom", "es5"] }, signals],
  ["7, the DOM signal", "typescript-7", { ...bundler, lib: ["dom", "es2022"] }, signals],
  ["7, the Node signal", "typescript-7", { ...bundler, types: ["node"] }, signals, other],
  ["4.9, only the macro", "typescript-4", createReactApp, alone],
  ["6, only the macro, from an ES module", "typescript", nodeNext, renamed(alone, ".mts")],
  ["6, only the macro, from CommonJS", "typescript", nodeNext, renamed(alone, ".cts")],
  ["7, only the macro", "typescript-7", bundler, alone],
];

describe("a consumer of the published declarations", { timeout: 300_000 }, () => {
  test.for(projects)(
    "compiles on TypeScript %s",
    async ([name, compiler, options, sources, folder = project], { expect }) => {
      const directory = join(folder, name.replace(/\W+/g, "-"));
      expect(
        await compile(compiler, directory, { ...sources, ...files("assertions.d.ts") }, options),
      ).toBe("");

      // `moduleResolution: node` would reach into dist/ without complaint.
      const emitted = readdirSync(join(directory, "out"), { recursive: true }).filter((file) =>
        /\.d\.[cm]?ts$/.test(file),
      );
      expect(emitted).toHaveLength(Object.keys(sources).length);
      for (const file of emitted)
        expect(read(directory, "out", file)).not.toMatch(/monadic\.macro\/dist/);
    },
  );
});

// TypeScript 7 has no language service that runs in this process.
test.for([
  [
    "4.9",
    "typescript-4",
    { ...createReactApp, target: "es2020" },
    manual((code) => !usesEffect(code)),
  ],
  ["6", "typescript", bundler, manual(() => true)],
])(
  "hovers and errors read as written on TypeScript %s",
  ([, compiler, options, pages], { expect }) => {
    const sources = { ...files("messages.ts"), ...pages };
    const editor = openEditor(compiler, project, sources, options);

    // First, so that types are made in the order of the file, which is the order a union prints in.
    const errors = editor.errors("messages.ts");

    for (const file of Object.keys(sources)) {
      const hovers = editor.hovers(file);
      if (/^messages|docs-typescript-/.test(file)) expect(hovers, file).not.toEqual([]);
      // A hover qualifies a type that was imported through a namespace.
      for (const { claimed, shown } of hovers)
        expect.soft(shown.replace(/\b\w+\./g, "").replace(/\s+/g, " ")).toBe(claimed);
    }

    for (const { claimed, shown } of errors) expect.soft(shown).toContain(claimed);
    expect(errors).toHaveLength(sources["messages.ts"].match(/^ *\/\/ error: /gm).length);
  },
);
