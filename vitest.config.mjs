import { createRequire } from "node:module";
import { defineConfig } from "vitest/config";

const { transform } = createRequire(import.meta.url)("./dist/integrations/transform/index.js");

// Only a test file's `import`: a `require`, and a test's helpers, are after the driver.
const expandBlocks = {
  name: "expand-blocks",
  enforce: "pre",
  transform: (code, filename) =>
    /\.test\.mjs$/.test(filename) && /^import .* from "monadic\.macro";/m.test(code)
      ? transform(code, filename)
      : undefined,
};

const shared = {
  // Node loads the built package itself, as it would for a user.
  server: { deps: { external: [/\/dist\//] } },
  // Babel colours its code frames wherever `CI` is set.
  env: { NO_COLOR: "1" },
  testTimeout: 120_000,
};

export default defineConfig({
  test: {
    projects: [
      {
        plugins: [expandBlocks],
        test: { ...shared, name: "compiled", include: ["__tests__/**/*.test.mjs"] },
      },
      // These files hold only typed blocks, and must pass with no Babel too.
      { test: { ...shared, name: "driver", include: ["__tests__/**/*.both.test.mjs"] } },
    ],
  },
});
