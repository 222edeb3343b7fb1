// Recognises the expressions that build a value of the block's own monad, such as `Result.err(e)` in
// a Result block. `unbound-values.ts` warns when a block returns or drops one, and does not bind it.
import type { Expression, Node } from "@babel/types";
import type { Context } from "../../context.js";
import { type Block, marksOf } from "../../ir.js";
import type { MacroCall } from "../../read/calls.js";
import { monadOf } from "../../read/monad.js";
import type { RuntimeValue } from "../../read/runtime-names.js";
import { calleeOf, memberName } from "../../syntax/imports.js";
import { outcomesOf, unwrapped } from "../../syntax/nodes.js";
import { type Scopes, usesIn } from "../../syntax/variables.js";
import { BUILDERS } from "../builders.js";

/** The constructors of the libraries that have a dictionary here. */
const LIBRARIES = new Map([
  ["Neverthrow", /^neverthrow:(ok|err)(Async)?$/],
  ["Effects", /^effect(:Effect\.|\/Effect:)(succeed|fail|die|sync|try|promise|tryPromise|gen)$/],
]);

const SEQ: RuntimeValue = { name: "Seq" };

export function ownValueTest(
  cx: Context,
  { async }: Block,
  scopes: Scopes,
  dictionary: Expression | undefined,
  nested: MacroCall["nested"],
): (node: Node) => boolean {
  const { t, runtime } = cx;
  const own = dictionary ? runtime.valueOf(dictionary) : SEQ;
  // In these two monads every plain value is a monadic value, so returning one is no mistake.
  if (own?.name === "Identity" || own?.name === "Nullable") return () => false;

  const isFromOutside = (node: Node) => usesIn(cx, scopes, node).length === 0;
  const builds = (name: string | undefined): boolean => {
    const builder = BUILDERS.get(name);
    if (!builder || (builder.isAsync && !async)) return false;
    return !!(builder.isCommon ?? monadOf(own).family);
  };
  const isOwnLayer = (monad?: RuntimeValue) => layersOf(own).some((layer) => isSame(layer, monad));
  const isOwnDictionary = (node: Node): boolean =>
    isFromOutside(node) &&
    (isOwnLayer(runtime.valueOf(node)) ||
      (!!dictionary &&
        isPath(dictionary) &&
        t.isNodesEquivalent(unwrapped(node), unwrapped(dictionary))));

  const isOwnValue = (node: Node, seen: Node[] = []): boolean => {
    const block = node.loc && nested.get(node.loc);
    if (block) return block.dictionary ? isOwnDictionary(block.dictionary) : isSame(own, SEQ);
    if (node.type === "AwaitExpression") return isOwnValue(unwrapped(node.argument), seen);
    if (node.type === "Identifier") {
      const value = constantValue(scopes, node);
      if (!value || seen.includes(value)) return false;
      return outcomesOf(value).some((outcome) => isOwnValue(outcome, [...seen, value]));
    }
    if (node.type === "MemberExpression") {
      const isOption = runtime.isExport(node.object, "Option");
      return isOption && memberName(node) === "none" && isOwnDictionary(node.object);
    }
    if (node.type !== "CallExpression") return false;
    const callee = calleeOf(node);
    if (own && LIBRARIES.get(own.name)?.test(runtime.importedAs(callee) ?? "")) {
      return isFromOutside(callee);
    }
    if (callee.type === "MemberExpression") {
      return builds(memberName(callee)) && isOwnDictionary(callee.object);
    }
    const member = callee.type === "Identifier" && runtime.memberHeldBy(callee.name);
    return !!member && builds(member.key) && isOwnLayer(member.owner) && isFromOutside(callee);
  };
  return (node) => isOwnValue(node);
}

/** A bind in `ResultT` also takes a plain Result, and one in `OptionT` a plain Option. */
const PLAIN_FORMS = new Map([
  ["ResultT", "Result"],
  ["OptionT", "Option"],
]);

/** The monads whose values a bind would take: the block's own and, in a stack, each lower layer. */
function layersOf(monad: RuntimeValue | undefined): RuntimeValue[] {
  if (!monad || monad.name === "Identity" || monad.name === "Nullable") return [];
  const plain = PLAIN_FORMS.get(monad.name);
  const under = monad.name.endsWith("T") ? layersOf(monad.args?.at(-1)) : [];
  return [monad, ...(plain ? [{ name: plain }] : []), ...under];
}

/** The initial value of `name`, if that is a `const` of the block and not a bind's name. */
function constantValue({ useOf }: Scopes, name: Node): Expression | undefined {
  const variable = useOf.get(name)?.variable;
  const declaration = variable?.declaration;
  if (declaration?.type !== "VariableDeclaration" || declaration.kind !== "const") return undefined;
  if (marksOf(declaration).step) return undefined;
  const declarator = declaration.declarations.find(
    ({ id }) => useOf.get(id)?.variable === variable,
  );
  return declarator?.init ?? undefined;
}

function isSame(a: RuntimeValue | undefined, b: RuntimeValue | undefined): boolean {
  if (!a || !b || a.name !== b.name || a.args?.length !== b.args?.length) return false;
  return a.args?.every((argument, index) => isSame(argument, b.args?.[index])) ?? true;
}

/**
 * True for a name such as `M` or `monads.App`, which means the same each time that it is written.
 */
function isPath(expression: Node): boolean {
  const node = unwrapped(expression);
  if (node.type === "MemberExpression") return !!memberName(node) && isPath(node.object);
  return node.type === "Identifier" || node.type === "ThisExpression";
}
