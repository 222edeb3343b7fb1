import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import typescript from "typescript-eslint";

export default defineConfig(
  globalIgnores(["dist", "coverage", "{runtime,internal}.{js,d.ts}"]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["**/*.{ts,mts,tsx}"],
    extends: [typescript.configs.recommended],
    rules: { curly: ["error", "multi-line"] },
  },
);
