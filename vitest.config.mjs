import { readdirSync, readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { availableParallelism } from "node:os";
import { defineConfig } from "vitest/config";
import { BaseSequencer } from "vitest/node";

const require = createRequire(import.meta.url);
const quickStart = require.resolve("./__tests__/support/quick-start.cjs");
require(quickStart);
process.env.NODE_OPTIONS = `${process.env.NODE_OPTIONS ?? ""} --require ${JSON.stringify(quickStart)}`;
// With this set, each Node process starts by reading every root certificate. No test uses TLS.
delete process.env.NODE_EXTRA_CA_CERTS;

const { transform } = require("./dist/integrations/transform/index.js");

// Only a test file's `import`: a `require`, and a test's helpers, are after the driver.
const expandBlocks = {
  name: "expand-blocks",
  enforce: "pre",
  transform: (code, filename) =>
    /\.test\.mjs$/.test(filename) && /^import .* from "monadic\.macro";/m.test(code)
      ? transform(code, filename)
      : undefined,
};

// Some warnings are given once in a process. So a file that keeps a spy on the console, to read
// them, has a process of its own.
const tests = new URL("__tests__/", import.meta.url);
const readingWarnings = readdirSync(tests, { recursive: true })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".test.mjs"))
  .filter((file) => /= vi\s*\.spyOn\(console/.test(readFileSync(new URL(file, tests), "utf8")))
  .map((file) => `__tests__/${file}`);

const SLOW = /\/__tests__\/(differential|linters|toolchains|types|macro\/limits|runtime\/stack\.)/;

/**
 * Vitest reuses a process only if the next file is of the same project, so the two small projects
 * go first. Then come the slow files, so that no core is left to finish one alone.
 */
class SlowFirst extends BaseSequencer {
  async sort(files) {
    const rank = ({ project, moduleId }) =>
      ({ alone: 0, driver: 1 })[project.name] ?? (SLOW.test(moduleId) ? 2 : 3);
    return (await super.sort(files)).sort((a, b) => rank(a) - rank(b));
  }
}

const common = {
  // Node loads the built package itself, as it would for a user.
  server: { deps: { external: [/\/dist\//] } },
  // Babel colours its code frames wherever `CI` is set.
  env: { NO_COLOR: "1" },
  testTimeout: 120_000,
  hookTimeout: 120_000,
};

// Babel, TypeScript and ESLint are then loaded once for each core.
const sharingProcesses = { isolate: false, setupFiles: ["__tests__/support/between-files.mjs"] };

export default defineConfig({
  test: {
    // Vitest would leave one core idle.
    maxWorkers: availableParallelism(),
    // A line for each file as it ends, wherever the output goes.
    reporters: ["default"],
    // Many blocks in the tests earn a warning.
    silent: "passed-only",
    slowTestThreshold: 5000,
    sequence: { sequencer: SlowFirst },
    projects: [
      {
        plugins: [expandBlocks],
        test: {
          ...common,
          ...sharingProcesses,
          name: "compiled",
          include: ["__tests__/**/*.test.mjs"],
          exclude: readingWarnings,
        },
      },
      { plugins: [expandBlocks], test: { ...common, name: "alone", include: readingWarnings } },
      // These files hold only typed blocks, and must pass with no Babel too.
      {
        test: {
          ...common,
          ...sharingProcesses,
          name: "driver",
          include: ["__tests__/**/*.both.test.mjs"],
        },
      },
    ],
  },
});
