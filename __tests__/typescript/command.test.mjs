// `monadic-tsc`, as a project that has installed the package runs it.
import { existsSync } from "node:fs";
import { stripVTControlCharacters } from "node:util";
import { originalPositionFor, TraceMap } from "@jridgewell/trace-mapping";
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from "vitest";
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

describe.each(["typescript", "typescript-5"])("on %s", (compiler) => {
  let project;
  beforeAll(() => {
    project = createProject(compiler);
  });
  afterAll(() => project.remove());

  const passes = async (...args) =>
    expect(await project.monadicTsc(...args)).toEqual({ status: 0, output: "" });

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
      const { status, output } = await project.monadicTsc("refuse");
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
    const { status, output } = await project.monadicTsc("pretty", "--pretty");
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
      expect(await project.monadicTsc("same")).toEqual(expected);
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
    expect((await project.monadicTsc("build", "-b", "app", "--dry")).output).toMatch(
      /up to date[^]*up to date/,
    );

    project.write("build/library", { "library.ts": LIBRARY.replace("[String(x)]", "[[x]]") });
    expect((await project.monadicTsc("build", "-b", "app")).output).toMatch(
      /^app\/main.ts\(8,20\): error TS2339: Property 'trim' does not exist on type 'number\[\]'/,
    );
  });

  test.each(["--noEmit", "--noEmitOnError", "--build", "--incremental"])(
    "with %s, an error in a declaration is in place",
    async (flag) => {
      const text = `${IMPORTS}monadic(() => { pure: 1; });\nexport const Box = class { private n = 1; };`;
      project.write(`declare${flag}`, { ...configured({ declaration: true }), "a.ts": text });
      const { output } = await project.monadicTsc(`declare${flag}`, flag);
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
    expect((await project.monadicTsc("listed", "--build")).output).toMatch(
      /^a.ts\(3,15\): error TS6307/,
    );
  });

  test("--incremental does not trust what tsc left behind", async () => {
    project.write("mixed", {
      ...configured({ incremental: true, noEmit: true }),
      "a.ts": `${IMPORTS}mdo(Result, function* () { Result.ok(1); });`,
    });
    expect((await project.tsc("mixed")).status).toBe(0);
    expect((await project.monadicTsc("mixed")).output).toContain("dropped-value");
  });

  test("--watch follows a file that gains, changes and loses its block", async () => {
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
  });

  test("refuses to put a block in an outFile", async () => {
    project.write("bundle", { "a.ts": `${IMPORTS}monadic(() => { pure: 1; });` });
    const flags =
      "--outFile all.js --module amd --moduleResolution node --target es2022 --lib es2022 --skipLibCheck";
    const allowed = compiler === "typescript" ? ["--ignoreDeprecations", "6.0"] : [];
    const { output } = await project.monadicTsc("bundle", "a.ts", ...flags.split(" "), ...allowed);
    expect(output).toContain("Blocks cannot be expanded into an `outFile`");
    expect(existsSync(project.pathOf("bundle/all.js"))).toBe(false);
  });
});

test.each([
  ["typescript-4", "cannot drive the 4.9", "typescript@6"],
  ["typescript-7", "cannot drive the 7.", "@typescript/typescript6"],
  [undefined, "found none", "typescript@6"],
])("with %s, it says which TypeScript to install", async (compiler, problem, remedy) => {
  const project = createProject(compiler);
  onTestFinished(project.remove);
  const { status, output } = await project.monadicTsc(".");
  expect(output).toContain(`needs TypeScript 5.9 or 6, and ${problem}`);
  expect(output).toContain(`npm install --save-dev ${remedy}\n`);
  expect(status).toBe(1);
});

test("beside TypeScript 7, it runs the compiler that @typescript/typescript6 wraps", async () => {
  const project = createProject("typescript-7");
  onTestFinished(project.remove);
  project.write("node_modules/@typescript/typescript6", {
    "package.json": { version: "6.0.2", dependencies: { "@typescript/old": "npm:typescript@^6" } },
  });
  project.link("typescript", "@typescript/old");
  expect((await project.monadicTsc(".", "--version")).output).toMatch(/^Version 6\./);
});
