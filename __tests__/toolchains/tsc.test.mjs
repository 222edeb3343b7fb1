// What `monadic-tsc` writes for the code around a block.
import { spawnSync } from "node:child_process";
import { readFileSync, symlinkSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { root } from "../support/compile.mjs";
import { project } from "./project.mjs";

const SOURCE = `/** @jsxImportSource own-jsx */
import { monadic } from "monadic.macro";

const seen: unknown[] = [];
const Query = (name: string) => (_: object, __: string, index: number) => void seen.push(name, index);
export class Controller {
  list(@Query("page") page: number = 1, @Query("rest") ...rest: string[]) {
    return monadic(() => { x: [page, rest.length]; pure: x * 2; });
  }
}
let count: unknown = 0;
(count as number)++;
// @ts-expect-error: own-jsx has no types.
export const element = () => <b />;
console.log(JSON.stringify([seen, count, [...new Controller().list()]]));`;

test("decorators, casts and the first comment keep their meaning", () => {
  const compilerOptions = {
    module: "node20",
    target: "es2022",
    jsx: "react-jsx",
    experimentalDecorators: true,
    skipLibCheck: true,
    types: [],
  };
  const cwd = project({
    "tsconfig.json": JSON.stringify({ compilerOptions, files: ["main.tsx"] }),
    "main.tsx": SOURCE,
    "node_modules/own-jsx/jsx-runtime.js": "",
  });
  symlinkSync(join(root, "node_modules/typescript"), join(cwd, "node_modules/typescript"));
  const node = (file) => spawnSync(process.execPath, [file], { cwd, encoding: "utf8" });

  expect(node(join(root, "dist/integrations/typescript/tsc.js"))).toMatchObject({
    stdout: "",
    status: 0,
  });
  expect(readFileSync(join(cwd, "main.js"), "utf8")).toContain('"own-jsx/jsx-runtime"');
  expect(JSON.parse(node("main.js").stdout)).toEqual([["rest", 1, "page", 0], 1, [2, 0]]);
});
