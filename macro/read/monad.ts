import type { Expression } from "@babel/types";
import type { Context } from "../context.js";
import { unwrapped } from "../syntax/nodes.js";
import type { RuntimeNames, RuntimeValue } from "./runtime-names.js";

/** What is known of a block's monad at build time. A missing field is not known. */
export interface Monad {
  name: string;
  family?: "sequence" | "short-circuit" | "other";
  hasEmpty?: boolean;
  /** Whether a bind may give several values. */
  branches?: boolean;
  /** Whether `flatMap` calls back from a loop of its own, on an empty stack. */
  trampolined?: boolean;
  /** Whether it is Task, or a stack over Task. */
  overTask?: boolean;
}

type Facts = Omit<Monad, "name">;

const SEQUENCE: Facts = {
  family: "sequence",
  hasEmpty: true,
  branches: true,
  trampolined: true,
  overTask: false,
};
const SHORT_CIRCUIT: Facts = { family: "short-circuit", branches: false, overTask: false };
const ONE_VALUE: Facts = {
  family: "other",
  hasEmpty: false,
  branches: false,
  trampolined: true,
  overTask: false,
};
const UNKNOWN: Monad = { name: "this dictionary" };

const DICTIONARIES = new Map<string, Facts>([
  ["Seq", SEQUENCE],
  ["AsyncSeq", SEQUENCE],
  ["Option", { ...SHORT_CIRCUIT, hasEmpty: true }],
  ["Nullable", { ...SHORT_CIRCUIT, hasEmpty: true }],
  ["Result", { ...SHORT_CIRCUIT, hasEmpty: false }],
  ["Neverthrow", { ...SHORT_CIRCUIT, hasEmpty: false }],
  ["Identity", { ...ONE_VALUE, trampolined: false }],
  ["Reader", ONE_VALUE],
  ["State", ONE_VALUE],
  ["IO", ONE_VALUE],
  ["Task", { ...ONE_VALUE, overTask: true }],
  ["Effects", ONE_VALUE],
]);

const overBase = (base: Monad): Facts => ({ ...base, family: "other", trampolined: true });

/** Functions that give a dictionary, from what is known of their last argument. */
const FACTORIES = new Map<string, (base: Monad) => Facts>([
  ["Writer", () => ONE_VALUE],
  ["ReaderT", overBase],
  ["StateT", overBase],
  ["WriterT", overBase],
  ["OptionT", (base) => ({ ...overBase(base), hasEmpty: true })],
  ["ResultT", (base) => ({ ...overBase(base), hasEmpty: false })],
]);

export function readMonad(
  cx: Context,
  runtime: RuntimeNames,
  dictionary: Expression | undefined,
): Monad {
  if (!dictionary) return { ...SEQUENCE, name: "Seq" };
  const value = runtime.valueOf(dictionary);
  const node = unwrapped(dictionary);
  const isOtherExport = value && !value.args && !DICTIONARIES.has(value.name);
  if (
    isOtherExport ||
    cx.t.isLiteral(node) ||
    cx.t.isFunction(node) ||
    node.type === "ArrayExpression"
  ) {
    cx.fail("not-a-dictionary", dictionary, cx.quote(dictionary));
  }
  return monadOf(value);
}

/** Whether `monad` is known to have no async blocks. */
export function refusesAsync({ family, overTask }: Monad): boolean {
  return family === "other" && overTask === false;
}

export function monadOf(value: RuntimeValue | undefined): Monad {
  if (!value) return UNKNOWN;
  const facts = value.args
    ? FACTORIES.get(value.name)?.(monadOf(value.args.at(-1)))
    : DICTIONARIES.get(value.name);
  return facts ? { ...facts, name: value.args ? `this ${value.name}` : value.name } : UNKNOWN;
}
