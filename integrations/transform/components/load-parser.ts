// Loads a framework's parser from the user's project, so that the transform reads a component just as
// the framework's compiler will.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, resolve } from "node:path";

export interface Candidate {
  /** What to `require`. */
  module: string;
  /** The package that installs it. Under pnpm, the project itself cannot reach it. */
  dependencyOf?: string;
}

/** The exports of the first candidate that is installed. The caller says what type they have. */
export function loadParser<Parser>(filename: string, candidates: Candidate[]): Parser {
  // A component of a linked package may be outside the project that builds it.
  for (const folder of [dirname(resolve(filename)), process.cwd(), __dirname]) {
    for (const candidate of candidates) {
      const path = find(candidate, folder);
      if (path) return createRequire(__filename)(path);
    }
  }
  const names = [...new Set(candidates.map(({ module }) => module))].join(" or ");
  throw new Error(
    `${filename}: monadic.macro reads a component with its framework's own parser, and cannot find ${names}. Install the framework in this project.`,
  );
}

function find({ module, dependencyOf }: Candidate, folder: string): string | undefined {
  if (!dependencyOf) return resolveFrom(folder, module);
  const manifest = resolveFrom(folder, `${dependencyOf}/package.json`);
  if (!manifest) return undefined;
  // npm may have put another tool's parser within its reach, which is not the one that it uses.
  const { dependencies = {} } = JSON.parse(readFileSync(manifest, "utf8"));
  const isUsed = Object.keys(dependencies).some((name) => `${module}/`.startsWith(`${name}/`));
  return isUsed ? resolveFrom(dirname(manifest), module) : undefined;
}

function resolveFrom(folder: string, specifier: string): string | undefined {
  try {
    return require.resolve(specifier, { paths: [folder] });
  } catch {
    return undefined;
  }
}
