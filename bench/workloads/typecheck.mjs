// Checks two projects that differ only in their spelling, each in a new process.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const FILES = 200;

const LABELLED = {
  open: "() => {",
  bind: (name, source) => `${name}: ${source};`,
  guard: (test) => `guard: ${test};`,
  pure: (value) => `pure: (${value});`,
};
const TYPED = {
  open: "function* ($) {",
  bind: (name, source) => `${name === "_" ? "" : `const ${name} = `}yield* $(${source});`,
  guard: (test) => `yield* $.guard(${test});`,
  pure: (value) => `return ${value};`,
};

const fileOf = (i, { open, bind, guard, pure }) => `
import { mdo, monadic } from "monadic.macro";
import { range, Result, State } from "monadic.macro/runtime";
${i % 10 ? `import { area as earlier } from "./${i - 1}.js";` : "const earlier = (_: unknown) => Result.ok({ size: 0 });"}

const parse = (text: string) => (text ? Result.ok(Number(text)) : Result.err("empty ${i}"));

export const pairs = (xs: number[]) => monadic(${open}
  ${bind("x", "xs")}
  ${bind("y", "range(1, x)")}
  ${guard("y % 2 === 1")}
  const z = y + ${i};
  ${pure("[x, z] as const")}
});

export const area = (form: { width: string; height: string }) => mdo(Result, ${open}
  ${bind("width", "parse(form.width)")}
  ${bind("height", "parse(form.height)")}
  ${bind("base", "earlier(form)")}
  if (width > height) ${bind("_", 'Result.err("wide")')}
  console.log(width, height);
  ${pure("{ size: width * height + base.size }")}
});

export const next = mdo(State, ${open}
  ${bind("id", "State.get<number>()")}
  ${bind("_", `State.put(id + ${i})`)}
  ${pure("{ id, name: `item ${id}` }")}
});
`;

const require = createRequire(import.meta.url);
const manifest = require.resolve("monadic.macro/package.json");
const scratch = mkdtempSync(join(tmpdir(), "monadic-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
mkdirSync(join(scratch, "node_modules"));
symlinkSync(dirname(manifest), join(scratch, "node_modules/monadic.macro"), "junction");

const folderOf = (compiler) => dirname(require.resolve(`${compiler}/package.json`));

/** `compiler` is the package that becomes the project's `typescript`. */
function check(command, spelling, compiler) {
  const cwd = mkdtempSync(join(scratch, "project-"));
  mkdirSync(join(cwd, "node_modules"));
  symlinkSync(folderOf(compiler), join(cwd, "node_modules/typescript"), "junction");
  const compilerOptions = {
    strict: true,
    target: "es2022",
    module: "nodenext",
    types: [],
    skipLibCheck: true,
    noEmit: true,
  };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  for (let i = 0; i < FILES; i++) writeFileSync(join(cwd, `${i}.ts`), fileOf(i, spelling));
  // It throws on a type error.
  return () => execFileSync(process.execPath, [command], { cwd, encoding: "utf8" });
}

const monadicTsc = join(dirname(manifest), require(manifest).bin["monadic-tsc"]);

const tscOf = (compiler) => join(folderOf(compiler), "bin/tsc");

export const peers = {
  "monadic-tsc": check(monadicTsc, LABELLED, "typescript"),
  "tsc, on typed twins": check(tscOf("typescript"), TYPED, "typescript"),
  "monadic-tsc on 7": check(monadicTsc, LABELLED, "typescript-7"),
  "tsc 7, on typed twins": check(tscOf("typescript-7"), TYPED, "typescript-7"),
};
