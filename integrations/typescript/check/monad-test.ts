import type TS from "typescript";
import type { BlockFunction } from "../syntax/calls.js";
import { CALL_SIGNATURE, type Compiler } from "../syntax/compiler.js";

/** Types that a bind may accept, but that are too common as plain data to be reported. */
const PLAIN_DATA = /^((Async)?Iterable|(Readonly)?Array|Promise(Like)?|(Readonly)?Set)$/;

/**
 * Gives a test of whether an expression is a value of the block's monad, or of a layer under it.
 * That `$` accepts it is not enough, since a sequence binds any array, and Effect its own Option.
 * It must also be of the very type that the monad names.
 */
export function createMonadTest(
  ts: Compiler,
  checker: TS.TypeChecker,
  call: TS.CallExpression,
  block: BlockFunction,
  generator: BlockFunction,
): (node: TS.Expression) => boolean {
  const bindable = bindableIn(ts, checker, call, block);
  if (!bindable) return () => false;
  const isAsync = generator.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
  const membersOf = (type: TS.Type): TS.Type[] =>
    // The cast is safe: the flag says that it is a union.
    type.flags & ts.TypeFlags.Union ? (type as TS.UnionType).types : [type];
  const nameOf = (symbol: TS.Symbol | undefined): string => (symbol ? ts.symbolName(symbol) : "");

  const accepted = membersOf(bindable).map(({ symbol }): TS.Symbol | undefined => symbol);
  const isSequence = accepted.some((symbol) => nameOf(symbol) === "Iterable");
  const isOwn = (symbol: TS.Symbol | undefined): boolean => {
    const name = nameOf(symbol);
    if (!symbol || PLAIN_DATA.test(name)) return false;
    if (!isSequence) return accepted.includes(symbol);
    if (name === "Seq" || (name === "AsyncSeq" && isAsync)) return isOurs(symbol);
    // A sequence can bind an Option or a Result, but it is just as normal to have them as items. So
    // they are not reported. They are recognised by being type literals.
    return accepted.includes(symbol) && !(symbol.flags & ts.SymbolFlags.TypeLiteral);
  };

  return (node) => {
    const written = checker.getTypeAtLocation(node);
    const chain = ts.isAwaitExpression(node) ? node.expression : node;
    // `undefined` is otherwise a sign of a lookup, such as `results.pop()`.
    const present = ts.isOptionalChain(chain) ? checker.getNonNullableType(written) : written;
    const type = (isAsync && checker.getAwaitedType(present)) || present;
    return (
      membersOf(type).every(({ symbol }) => isOwn(symbol)) &&
      checker.isTypeAssignableTo(type, bindable)
    );
  };
}

/** Other libraries have a `Seq` too. */
function isOurs({ declarations = [] }: TS.Symbol): boolean {
  return declarations.some(
    ({ parent }) => "fileName" in parent && /\/runtime\/(async-)?seq\./.test(`${parent.fileName}`),
  );
}

/** What the block's `$` takes. */
function bindableIn(
  ts: Compiler,
  checker: TS.TypeChecker,
  call: TS.CallExpression,
  block: BlockFunction,
): TS.Type | undefined {
  const typeOf = (symbol: TS.Symbol | undefined) => symbol && checker.getTypeOfSymbol(symbol);
  const parameterOf = (type: TS.Type | undefined) =>
    typeOf(type && checker.getSignaturesOfType(type, CALL_SIGNATURE)[0]?.parameters[0]);
  const declared = block.parameters.at(-1);
  const binder = declared
    ? checker.getTypeAtLocation(declared)
    : parameterOf(typeOf(checker.getResolvedSignature(call)?.parameters.at(-1)));
  const source = parameterOf(binder);
  return source && (checker.getBaseConstraintOfType(source) ?? source);
}
