// Test files share a process, and with it whatever Node itself has loaded: the built package and the
// libraries. Vitest restores the spies after each file, and this resets the rest.
import { createRequire } from "node:module";
import { afterAll, vi } from "vitest";

const require = createRequire(import.meta.url);

afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.resetModules();
  // typescript-eslint keeps one project service, with the options of whoever asked first.
  require.cache[require.resolve("@typescript-eslint/parser")]?.exports.clearCaches();
});
