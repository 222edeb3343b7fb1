import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import globals from "globals";
import monadic from "monadic.macro/eslint";
import typescript from "typescript-eslint";

export default defineConfig(
  // Besides the build: what the compiler printed, and inputs that are wrong on purpose.
  globalIgnores([
    "**/dist",
    "**/coverage",
    ".bench-*",
    "{runtime,internal,strict,neverthrow,effect,transform,typescript}.{js,d.ts}",
    "__fixtures__/{errors,released,typescript,warnings}",
    "__fixtures__/**/output.js",
  ]),
  js.configs.recommended,
  { languageOptions: { globals: globals.node } },
  {
    files: ["examples/apps/**/*.{js,jsx}"],
    languageOptions: { globals: globals.browser, parserOptions: { ecmaFeatures: { jsx: true } } },
    // Create React App's own lint step needs a disable comment that this config does not.
    linterOptions: { reportUnusedDisableDirectives: false },
  },
  { files: ["playground/**"], languageOptions: { globals: globals.browser } },
  {
    files: ["**/*.{ts,mts,cts,tsx}"],
    extends: [typescript.configs.recommended],
    rules: { curly: ["error", "multi-line"] },
  },
  monadic.configs.recommended,
);
