// The members of the runtime's dictionaries that build a value of their monad, such as `State.put`.

interface Builder {
  /** It runs nothing, in every monad that has it, so a call whose value is dropped is an error. */
  onlyBuilds?: true;
  /** A dictionary that is not identified is taken to mean the same by this name. */
  isCommon?: true;
  /** It gives a promise of the value, which an async block awaits. */
  isAsync?: true;
}

const GROUPS: [names: string, builder: Builder][] = [
  ["pure empty err lift put modify tell sleep", { onlyBuilds: true, isCommon: true }],
  ["defer from bracket some fromNullable ok catchError", { onlyBuilds: true }],
  ["ask asks local get gets listen listens censor", { onlyBuilds: true }],
  ["race timeout abortable signal retry within", { onlyBuilds: true }],
  ["flatMap fromResult", { isCommon: true }],
  ["map plus zip mapError try all validate", {}],
  ["tryAsync fromPromise", { isAsync: true, isCommon: true }],
];

export const BUILDERS: ReadonlyMap<string | undefined, Builder> = new Map(
  GROUPS.flatMap(([names, builder]) => names.split(" ").map((name) => [name, builder] as const)),
);
