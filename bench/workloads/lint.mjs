// Lints two projects that differ only in their spelling, with typed rules, each in a new process.
import { execFileSync } from "node:child_process";
import { mkdirSync, mkdtempSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";

const FILES = 100;

const labelledFile = (i) => `
import { mdo, monadic } from "monadic.macro";
import { range, Result } from "monadic.macro/runtime";
${i % 10 ? `import { area as earlier } from "./${i - 1}.js";` : "const earlier = (form: object) => Result.ok({ size: 0, form });"}

const parse = (text: string) => (text ? Result.ok(Number(text)) : Result.err("empty ${i}"));
declare function save(size: number): Promise<Result<number, "full">>;

export const pairs = (xs: number[]) => monadic(() => {
  x: xs;
  y: range(1, x);
  guard: y % 2 === 1;
  pure: [x, y + ${i}] as const;
});

export const area = (form: { width: string; height: string }) => mdo(Result, () => {
  width: parse(form.width);
  height: parse(form.height);
  base: earlier(form);
  pure: ({ size: width * height + base.size });
});

export const store = (side: string) => mdo(Result, async () => {
  square: area({ width: side, height: side });
  id: await save(square.size);
  pure: id.toFixed();
});
`;

const typedFile = (i) =>
  labelledFile(i)
    .replaceAll("() => {", () => "function* ($) {")
    .replace(/^ {2}guard: (.*);/gm, "  yield* $$.guard($1);")
    .replace(/^ {2}pure: /gm, "  return ")
    .replace(/^ {2}(\w+): (.*);/gm, "  const $1 = yield* $$($2);");

const CONFIG = `
import monadic from "monadic.macro/eslint";
import typescript from "typescript-eslint";

export default [
  ...typescript.configs.strictTypeChecked,
  { languageOptions: { parserOptions: { projectService: true } } },
  monadic.configs.recommended,
];
`;

const require = createRequire(import.meta.url);
const folderOf = (name) => dirname(require.resolve(`${name}/package.json`));
const scratch = mkdtempSync(join(tmpdir(), "monadic-bench-"));
process.on("exit", () => rmSync(scratch, { recursive: true }));
mkdirSync(join(scratch, "node_modules"));
for (const name of ["monadic.macro", "eslint", "typescript-eslint"]) {
  symlinkSync(folderOf(name), join(scratch, "node_modules", name), "junction");
}

function lint(fileOf) {
  const cwd = mkdtempSync(join(scratch, "project-"));
  const compilerOptions = { strict: true, target: "es2022", module: "nodenext", types: [] };
  writeFileSync(join(cwd, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  writeFileSync(join(cwd, "eslint.config.mjs"), CONFIG);
  for (let i = 0; i < FILES; i++) writeFileSync(join(cwd, `${i}.ts`), fileOf(i));
  const command = join(scratch, "node_modules/eslint/bin/eslint.js");
  // It throws on any report.
  return () => execFileSync(process.execPath, [command, "*.ts"], { cwd, encoding: "utf8" });
}

export const peers = {
  "ESLint, on labelled blocks": lint(labelledFile),
  "ESLint, on typed twins": lint(typedFile),
};
