import { transformAsync } from "@babel/core";
import { defineConfig } from "vitest/config";

const expandBlocks = {
  name: "expand-blocks",
  enforce: "pre",
  transform: (code, filename) =>
    /\.test\.mjs$/.test(filename) && /^import .* from "monadic\.macro";/m.test(code)
      ? transformAsync(code, { filename, sourceMaps: true })
      : undefined,
};

// Node loads the built package itself, as it would for a user.
const shared = { server: { deps: { external: [/\/dist\//] } }, testTimeout: 120_000 };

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
