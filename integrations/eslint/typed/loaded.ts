// Finds the copies of TypeScript and typescript-eslint that this ESLint run uses. A `require` from
// here might find other copies, or none, and one TypeScript cannot read the nodes of another.
import type { Rule } from "eslint";
import type TS from "typescript";
import type { Compiler } from "../../typescript/syntax/compiler.js";

/** The library, with two members that its declarations leave out. */
export type Library = Compiler & {
  createTypeChecker(host: TS.Program): TS.TypeChecker;
  objectAllocator: { getSourceFileConstructor(): unknown };
};

type Rules = Record<string, Rule.RuleModule | undefined>;

/** Before TypeScript 5.5, the project service has a whole copy of its own in the second file. */
const LIBRARY = /[\\/]lib[\\/](typescript|tsserverlibrary)\.js$/;

const libraries = new WeakMap<object, Library | undefined>();

/** The TypeScript that parsed `file`. */
export function libraryOf({ constructor }: TS.SourceFile): Library | undefined {
  if (!libraries.has(constructor)) {
    const library = exportsOfLoaded<Partial<Library>>(LIBRARY).find(
      ({ objectAllocator }) => objectAllocator?.getSourceFileConstructor() === constructor,
    );
    // The cast is safe: only the whole library has an `objectAllocator`.
    libraries.set(constructor, library as Library | undefined);
  }
  return libraries.get(constructor);
}

/** The rules of each copy of typescript-eslint's plugin, by their names without a prefix. */
export function typescriptEslintRules(): Rules[] {
  return exportsOfLoaded<{ rules?: Rules }>(
    /[\\/]@typescript-eslint[\\/]eslint-plugin[\\/]dist[\\/]index\.js$/,
  ).flatMap(({ rules }) => (rules ? [rules] : []));
}

function exportsOfLoaded<Exports>(path: RegExp): Exports[] {
  return Object.keys(require.cache)
    .filter((filename) => path.test(filename))
    .flatMap((filename) => require.cache[filename]?.exports ?? []);
}
