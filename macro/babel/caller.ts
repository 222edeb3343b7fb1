import type { BabelFile } from "@babel/core";

/** What a tool that runs Babel may say in its `caller` option. */
interface Caller {
  name: string;
  /** It takes the warnings from `metadata.monadic`, so they are not to be printed. */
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

/** Vitest transforms files in its main process. Babel in a worker is a test's own. */
function isVitestTransforming(): boolean {
  return globalThis.process?.env.VITEST === "true" && !("__vitest_worker__" in globalThis);
}
