// scripts/build.mjs puts these in.
declare const EXAMPLES: [Example, ...Example[]];
declare const COMPILER_SCRIPT: string;
declare const RUNNER_SCRIPT: string;

interface Example {
  name: string;
  source: string;
}
