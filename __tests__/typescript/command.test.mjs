// `monadic-tsc`, as a project that has installed the package runs it.
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { stripVTControlCharacters } from "node:util";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
import { root } from "../types/consumer.mjs";
import { configured, createProject, errorsIn } from "./project.mjs";

const IMPORTS = `import { mdo, monadic } from "monadic.macro";
import { Result } from "monadic.macro/runtime";
`;

const LIBRARY = `${IMPORTS}import { Shape, Size } from "./kinds.js";

const parse = (text: string) => (text ? Result.ok(Number(text)) : Result.err("empty"));

/** The area of a square. */
export const area = (text: string) => mdo(Result, () => {
  side: parse(text);
  if (side < 0) throw new RangeError("negative");
  pure: ({ size: side * side * Size.Double } satisfies Shape);
});

export const pairs = monadic(() => {
  x: [1, 2];
  x: [String(x)];
  pure: [x, x.length] as const;
});
`;
const KINDS = "export const enum Size { Double = 2 }\nexport interface Shape { size: number }\n";
// On the driver, a replay would count to 3.
const MAIN = `${IMPORTS}import { area, pairs } from "./library.js";
let runs = 0;
const counted = monadic(function* ($) { runs++; return yield* $([1, 2, 3]); }).toArray();
console.log(JSON.stringify([area("3"), area(""), [...pairs], counted, runs]));
area("-1");
`;
const PRINTED = `[{"ok":true,"value":{"size":18}},{"ok":false,"error":"empty"},[["1",1],["2",1]],[1,2,3],1]`;
const SOURCES = { "library.ts": LIBRARY, "kinds.ts": KINDS, "main.ts": MAIN };

const BUILT = {};

describe.each(["typescript", "typescript-5", "typescript-7"])("on %s", (compiler) => {
  const isNative = compiler === "typescript-7";
  let project;
  beforeAll(() => {
    project = createProject(compiler);
  });
  afterAll(() => project.remove());

  const passes = async (...args) =>
    expect(await project.run(...args)).toEqual({ status: 0, output: "" });

  async function expectToRun(folder, main) {
    const { output } = await project.node(folder, "--enable-source-maps", main);
    expect(output).toContain(PRINTED);
    expect(output).toMatch(/RangeError: negative\n.*library\.ts:10:23/);
  }

  test("writes the macro's JavaScript, inferred declarations, and maps of both", async () => {
    const options = {
      outDir: "out",
      sourceMap: true,
      inlineSources: true,
      declaration: true,
      declarationMap: true,
    };
    project.write("emit", { ...configured(options), ...SOURCES });
    await passes("emit");
    await expectToRun("emit", "out/main.js");
    // Every version writes what the first did.
    for (const name of ["library.js", "library.d.ts", "main.js"]) {
      const text = project.read(`emit/out/${name}`).trimEnd();
      expect(text, name).toBe((BUILT[name] ??= text));
    }
    expect(JSON.parse(project.read("emit/out/library.js.map"))).toMatchObject({
      sources: ["../library.ts"],
      sourcesContent: [LIBRARY],
    });

    const declarations = project.read("emit/out/library.d.ts");
    expect(declarations).toMatch(
      /The area of a square. \*\/\n.*area: \(text: string\) => Result<{\s+size: number;\s+}, "empty">;/,
    );
    expect(declarations).toContain(
      'pairs: import("monadic.macro/runtime").Seq<readonly [string, number]>;',
    );
    const lines = declarations.split("\n");
    const line = lines.findIndex((text) => text.includes("pairs"));
    const map = new TraceMap(project.read("emit/out/library.d.ts.map"));
    expect(
      originalPositionFor(map, { line: line + 1, column: lines[line].indexOf("pairs") }),
    ).toMatchObject({ source: "../library.ts", line: 14, column: 13 });
  });

  test("takes files and flags with no config, and writes CommonJS for an older target", async () => {
    project.write("flags", SOURCES);
    const flags =
      "--strict --module node16 --target es2015 --lib es2022,webworker --skipLibCheck --inlineSourceMap";
    await passes("flags", "main.ts", ...flags.split(" "));
    await expectToRun("flags", "main.js");
  });

  test("writes no JavaScript for a file that the macro refuses, and says why", async () => {
    const refused = `${IMPORTS}export const xs = monadic(() => {\n  x: [1];\n  x + 1;\n});\n`;
    project.write("refuse", {
      ...configured({ outDir: "out", incremental: true }),
      "a.ts": refused,
      "b.ts": KINDS,
    });
    for (const run of ["first", "second"]) {
      const { status, output } = await project.run("refuse");
      expect(errorsIn(output), run).toEqual([
        {
          file: "a.ts",
          line: 5,
          offset: 3,
          text: expect.stringMatching(/No JavaScript was written.*bare-last-expression/),
        },
      ]);
      expect(status).not.toBe(0);
    }
    expect(["a", "b"].map((name) => existsSync(project.pathOf(`refuse/out/${name}.js`)))).toEqual([
      false,
      true,
    ]);
  });

  test("shows the user's line in a frame, and honours noEmitOnError", async () => {
    const dropped = `${IMPORTS}mdo(Result, () => {\n  x: Result.ok(1); Result.ok(x);\n  pure: x;\n});\n`;
    project.write("pretty", {
      ...configured({ outDir: "out", noEmitOnError: true }),
      "a.ts": dropped,
    });
    const { status, output } = await project.run("pretty", "--pretty");
    const plain = stripVTControlCharacters(output);
    expect(plain).toContain(
      "4   x: Result.ok(1); Result.ok(x);\n                     ~~~~~~~~~~~~\n",
    );
    expect([status, existsSync(project.pathOf("pretty/out"))]).toEqual([1, false]);
  });

  test("reports a syntax error, and any file with no block, just as tsc does", async () => {
    const broken = `${IMPORTS}monadic(() => {\n  x: [1;\n});\n`;
    for (const text of [broken, `${IMPORTS}out: "".nope;\n`]) {
      project.write("same", {
        ...configured({ noEmit: true, allowUnusedLabels: false }),
        "a.ts": text,
      });
      const expected = await project.tsc("same");
      expect(expected.output).toContain("error TS");
      expect(await project.run("same")).toEqual(expected);
    }
  });

  test("--build follows references, and rebuilds what a block's type affects", async () => {
    const options = { composite: true, outDir: "out", sourceMap: true };
    project.write("build/library", {
      ...configured(options),
      "library.ts": LIBRARY,
      "kinds.ts": KINDS,
    });
    project.write("build/app", {
      ...configured(options, { references: [{ path: "../library" }] }),
      "main.ts": `${MAIN.replace("./library.js", "../library/library.js")}pairs.first()?.[0].trim();`,
    });
    await passes("build", "--build", "app");
    expect(project.read("build/library/out/library.js")).not.toMatch(/side:|yield\* _monadic/);
    expect((await project.run("build", "-b", "app", "--dry")).output).toMatch(
      /up to date[^]*up to date/,
    );

    project.write("build/library", { "library.ts": LIBRARY.replace("[String(x)]", "[[x]]") });
    expect((await project.run("build", "-b", "app")).output).toMatch(
      /^app\/main.ts\(8,20\): error TS2339: Property 'trim' does not exist on type 'number\[\]'/,
    );
  });

  test.each(["--noEmit", "--noEmitOnError", "--build", "--incremental"])(
    "with %s, an error in a declaration is in place",
    async (flag) => {
      const text = `${IMPORTS}monadic(() => { pure: 1; });\nexport const Box = class { private n = 1; };`;
      project.write(`declare${flag}`, { ...configured({ declaration: true }), "a.ts": text });
      const { output } = await project.run(`declare${flag}`, flag);
      expect(errorsIn(output)).toEqual([
        { file: "a.ts", line: 4, offset: 14, text: expect.stringContaining("TS4094") },
      ]);
    },
  );

  test("with --build, an error about an imported file is in place", async () => {
    project.write("listed", {
      ...configured({ composite: true }, { files: ["a.ts"] }),
      "a.ts": `${IMPORTS}export * from "./b.js";\nmonadic(() => { pure: 1; });`,
      "b.ts": KINDS,
    });
    expect((await project.run("listed", "--build")).output).toMatch(/^a.ts\(3,15\): error TS6307/);
  });

  test("--incremental does not trust what tsc left behind", async () => {
    project.write("mixed", {
      ...configured({ incremental: true, noEmit: true }),
      "a.ts": `${IMPORTS}mdo(Result, function* () { Result.ok(1); });`,
    });
    expect((await project.tsc("mixed")).status).toBe(0);
    expect((await project.run("mixed")).output).toContain("dropped-value");
  });

  test("a warning fails nothing, is shown again, and with `strict` is an error", async () => {
    const text = `${IMPORTS}export const xs = monadic(() => {\n  x: [1];\n  guard: Result.ok(x);\n  if (x) pure: x;\n});\n`;
    const options = { outDir: "out", composite: true, noEmitOnError: true };
    const run = async (...args) => {
      const { status, output } = await project.run("warn", ...args);
      return [
        status === 0,
        ...errorsIn(output).map(({ line, text }) => `${line} ${text.split(":")[0]}`),
      ];
    };
    project.write("warn", { ...configured(options), "a.ts": text });
    const warned = [true, "5 warning TS990015", "6 warning TS990010"];
    for (const args of [["--composite", "false"], [], [], ["--build"], ["--build", "--force"]]) {
      expect(await run(...args), String(args)).toEqual(warned);
      expect(project.read("warn/out/a.js")).not.toContain("guard:");
    }

    const { compilerOptions } = configured(options)["tsconfig.json"];
    project.write("warn", {
      "base.json": {
        compilerOptions: { plugins: [{ ...compilerOptions.plugins[0], strict: true }] },
      },
      ...configured({ ...options, plugins: undefined }, { extends: "./base" }),
    });
    expect(await run()).toEqual([false, "5 error TS990015", "6 error TS990010"]);
  });

  test("JavaScript that gets no type errors still gets the macro's", async () => {
    project.write("script", {
      ...configured({ allowJs: true, noEmit: true }),
      "a.js": `\uFEFF${IMPORTS}monadic(() => { x: [1]; x.nope; });`,
    });
    expect(errorsIn((await project.run("script")).output)).toEqual([
      { file: "a.js", line: 3, offset: 25, text: expect.stringContaining("bare-last-expression") },
    ]);
  });

  test("--incremental writes again what has changed", async () => {
    const giving = (value) => `${IMPORTS}export default monadic(() => { pure: ${value}; });`;
    project.write("again", {
      ...configured({ incremental: true, outDir: "out" }),
      "a.ts": giving(111),
    });
    await passes("again");
    project.write("again", { "a.ts": giving(222) });
    await passes("again");
    expect(project.read("again/out/a.js")).toContain("222");
    project.write("again", { "package.json": { type: "commonjs" } });
    await passes("again");
    expect(project.read("again/out/a.js")).toContain("exports.default");
  });

  test("--incremental does not load the macro for a file that has not changed", async () => {
    const block = `${IMPORTS}import { n } from "./b.js";\nmonadic(() => { x: [n]; if (x) pure: x; });`;
    project.write("kept", {
      ...configured({ incremental: true, noEmit: true }),
      "a.ts": block,
      "b.ts": "export const n = 1;",
      "spy.cjs": `process.on("exit", () => console.log(Object.keys(require.cache).some((name) => name.includes("@babel"))));`,
    });
    const { output } = await project.run("kept");
    expect(output).toContain("undefined-item");
    project.write("kept", { "b.ts": `export const n = "changed";` });
    const again = await project.node("kept", "--require", "./spy.cjs", project.command);
    expect(again.output).toBe(`${output}false\n`);
  });

  test("reads UTF-16, and writes JSX and CommonJS, with the flags that Next's check uses", async () => {
    const block = (value) =>
      `${IMPORTS}export const é = monadic(() => { x: [1]; pure: ${value}; });`;
    project.write("kinds", {
      ...configured({ outDir: "out", jsx: "preserve", noImplicitAny: false }),
      "view.tsx": block("<b>{x}</b>"),
      "old.cts": block("x"),
    });
    writeFileSync(project.pathOf("kinds/wide.ts"), `\uFEFF${block("x")}`, "utf16le");
    const flags =
      "--project tsconfig.json --declarationMap false --incremental --tsBuildInfoFile cache/info";
    await passes("kinds", ...flags.split(" "));
    for (const name of ["view.jsx", "old.cjs", "wide.js"]) {
      expect(project.read(`kinds/out/${name}`)).toContain("monadic.macro/internal");
    }
    expect(existsSync(project.pathOf("kinds/cache/info"))).toBe(true);
  });

  test("a wrong argument or config fails with tsc's code", async () => {
    project.write("usage", { ...configured({ noEmit: true, nope: 1 }), "a.ts": KINDS });
    project.write("usage/circle", configured({ composite: true }, { references: [{ path: "." }] }));
    for (const [code, ...args] of [
      ["TS5023"],
      ["TS5023", "--nope"],
      ["TS5042", "--project", ".", "a.ts"],
      ["TS5083", "--build", "missing"],
      ["TS6202", "--build", "circle"],
    ]) {
      const { status, output } = await project.run("usage", ...args);
      expect([status === 0, output], String(args)).toEqual([false, expect.stringContaining(code)]);
    }
  });

  test.skipIf(isNative)(
    "--watch follows a file that gains, changes and loses its block",
    async () => {
      project.write("watch", { ...configured({ outDir: "out" }), "a.ts": "export default [0];" });
      const child = project.spawn("watch", "--watch", "--preserveWatchOutput");
      onTestFinished(() => child.kill());
      let output = "";
      for (const stream of [child.stdout, child.stderr])
        stream.on("data", (text) => (output += text));
      const afterWriting = async (text) => {
        if (text) project.write("watch", { "a.ts": text });
        await vi.waitFor(() => expect(output).toContain("Watching for file changes"), 60_000);
        const errors = output.match(/a\.ts\(.*/g) ?? [];
        output = "";
        const script = `import("./out/a.js").then((a) => console.log(...a.default))`;
        return [...errors, (await project.node("watch", "-e", script)).output.trim()];
      };
      const block = (result) =>
        `${IMPORTS}export default monadic(() => { x: [1, 2]; pure: ${result}; });`;

      expect(await afterWriting()).toEqual(["0"]);
      expect(await afterWriting(block("x * 2"))).toEqual(["2 4"]);
      expect(await afterWriting(block("x.nope"))).toEqual([
        "a.ts(3,51): error TS2339: Property 'nope' does not exist on type 'number'.",
        "undefined undefined",
      ]);
      expect(await afterWriting("export default [3];")).toEqual(["3"]);
    },
  );

  // TypeScript 7 has no such option.
  test.skipIf(isNative)("refuses to put a block in an outFile", async () => {
    project.write("bundle", { "a.ts": `${IMPORTS}monadic(() => { pure: 1; });` });
    const flags =
      "--outFile all.js --module amd --moduleResolution node --target es2022 --lib es2022 --skipLibCheck";
    const allowed = compiler === "typescript" ? ["--ignoreDeprecations", "6.0"] : [];
    const { output } = await project.run("bundle", "a.ts", ...flags.split(" "), ...allowed);
    expect(output).toContain("Blocks cannot be expanded into an `outFile`");
    expect(existsSync(project.pathOf("bundle/all.js"))).toBe(false);
  });
});

test.each([
  ["typescript-4", "cannot drive the 4.9"],
  [undefined, "found none"],
])("with %s, it says which TypeScript to install", async (compiler, problem) => {
  const project = createProject(compiler);
  onTestFinished(project.remove);
  const { status, output } = await project.monadicTsc(".");
  expect(output).toContain(`needs TypeScript 5.9, 6 or 7.1, and ${problem}`);
  expect(output).toContain("npm install --save-dev typescript@7\n");
  expect(status).toBe(1);
});

describe("with TypeScript 7, --watch", () => {
  const WRAPPER = {
    "package.json": { version: "6.0.2", dependencies: { "@typescript/old": "npm:typescript@^6" } },
  };

  test("gives the line that installs 6, if there is none", async () => {
    const project = createProject("typescript-7");
    onTestFinished(project.remove);
    const { status, output } = await project.monadicTsc(".", "--watch");
    expect(output).toMatch(/--watch needs TypeScript 6.*npm install --save-dev typescript@npm:/);
    expect(status).toBe(1);
  });

  test.each([
    ["typescript", "@typescript/typescript6"],
    ["@typescript/native", "typescript"],
  ])("runs on 6, and all else on 7, with 7 as %s and 6 as %s", async (seven, six) => {
    const project = createProject();
    onTestFinished(project.remove);
    project.write("node_modules/@typescript", { ".keep": "" });
    project.write(`node_modules/${six}`, WRAPPER);
    project.link("typescript", "@typescript/old");
    project.link("typescript-7", seven);
    expect((await project.monadicTsc(".", "--version")).output).toMatch(/^Version 7\./);
    expect((await project.monadicTsc(".", "--watch", "--version")).output).toMatch(/^Version 6\./);
  });
});

test("nothing that the package installs limits the version of TypeScript", () => {
  const { packages } = JSON.parse(readFileSync(join(root, "package-lock.json"), "utf8"));
  const ranges = Object.values(packages)
    .filter(({ dev }) => !dev)
    .flatMap(({ peerDependencies }) => peerDependencies?.typescript ?? []);
  expect(ranges).toEqual(["*"]);
});
