import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transformSync } from "@babel/core";

const example = new URL("../examples/pairs.mjs", import.meta.url);
const source = readFileSync(example, "utf8");
const { code } = transformSync(source, { filename: fileURLToPath(example) });
const { pairs } = await import(example);

console.log(
  `// Source\n${source}\n// Expansion\n${code}\n\n// Result\n${JSON.stringify([...pairs])}`,
);
