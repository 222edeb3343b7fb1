import { readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { transform } from "../dist/integrations/transform/index.js";

const example = new URL("../examples/pairs.mjs", import.meta.url);
const source = readFileSync(example, "utf8");
const { code } = transform(source, fileURLToPath(example));
const { pairs } = await import(example);

console.log(
  `// Source\n${source}\n// Expansion\n${code}\n\n// Result\n${JSON.stringify([...pairs])}`,
);
