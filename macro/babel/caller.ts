// Options that a tool passes to the macro through Babel's `caller`, as `integrations/transform`
// does.
import type { BabelFile } from "@babel/core";

/** What a tool that runs Babel may say in its `caller` option. */
interface Caller {
  name: string;
  /** The tool reads the warnings from `metadata.monadic`, so the macro must not print them. */
  monadicQuiet?: boolean;
  /** Whether it will measure the coverage of the printed output. */
  monadicCoverage?: boolean;
}

export function callerOptionsOf({ opts }: BabelFile): {
  printsWarnings: boolean;
  measuresOutput: boolean;
} {
  const caller: Caller | null | undefined = opts.caller;
  return {
    printsWarnings: !caller?.monadicQuiet,
    measuresOutput: caller?.monadicCoverage ?? isVitestTransforming(),
  };
}

/**
 * Vitest transforms files in its main process. In one of its workers, a test is calling Babel
 * itself.
 */
function isVitestTransforming(): boolean {
  return globalThis.process?.env.VITEST === "true" && !("__vitest_worker__" in globalThis);
}
