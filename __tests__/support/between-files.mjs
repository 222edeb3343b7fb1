// Test files share a process, and with it whatever Node itself has loaded: the built package and the
// libraries. Vitest restores the spies after each file, and this resets the rest.
import { afterAll, vi } from "vitest";

afterAll(() => {
  vi.useRealTimers();
  vi.unstubAllEnvs();
  vi.unstubAllGlobals();
  vi.resetModules();
});
