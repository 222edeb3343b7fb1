// A file's blocks, with what the types say of each one's monad.
import type TS from "typescript";
import { GENERATED } from "../rewrite/draft.js";
import { type BlockFunction, findCalls, isBlockFunction, type MacroCall } from "../syntax/calls.js";
import { CALL_SIGNATURE, type Compiler, walk } from "../syntax/compiler.js";
import type { CheckedFile } from "./checked-file.js";
import { typeOfValue } from "./values.js";

/** Types that a bind may accept, but that are too common as plain data to be reported. */
const PLAIN_DATA = /^((Async)?Iterable|(Readonly)?Array|Promise(Like)?|(Readonly)?Set)$/;

export function blocksIn(file: CheckedFile): Block[] {
  return findCalls(file.ts, file.tree).flatMap((call) => {
    const generator = generatorOf(file.ts, call.block);
    return generator ? new Block(file, call, generator) : [];
  });
}

export class Block {
  readonly isAsync: boolean;
  /** The nodes of its own code, which leaves out the functions inside it. */
  readonly nodes: TS.Node[] = [];
  private known?: { bindable: TS.Type | undefined };

  constructor(
    private readonly file: CheckedFile,
    readonly call: MacroCall,
    readonly generator: BlockFunction,
  ) {
    const { ts } = file;
    this.isAsync = !!generator.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    walk(ts, generator.body, (node) => !ts.isFunctionLike(node) && !!this.nodes.push(node));
  }

  /** Which of `$(m)` and `$.guard(c)` the node is, if either. */
  stepOf(node: TS.Node): "bind" | "guard" | undefined {
    const { ts } = this.file;
    if (!ts.isCallExpression(node)) return undefined;
    const { expression: callee } = node;
    const root = ts.isPropertyAccessExpression(callee) ? callee.expression : callee;
    const name = this.call.block.parameters.at(-1)?.name;
    if (!name || !ts.isIdentifier(name) || !ts.isIdentifier(root)) return undefined;
    if (ts.idText(root) !== ts.idText(name)) return undefined;
    return root === callee ? "bind" : "guard";
  }

  /** False in a monad that binds any value, such as Nullable, where the answer would say nothing. */
  canBind(type: TS.Type): boolean {
    const { ts, types } = this.file;
    const { bindable } = this;
    if (!bindable || bindable.flags & (ts.TypeFlags.Unknown | ts.TypeFlags.Any)) return false;
    return types.isTypeAssignableTo(type, bindable);
  }

  get isSequence(): boolean {
    return this.accepted.some((symbol) => symbol && this.file.ts.symbolName(symbol) === "Iterable");
  }

  /**
   * Whether it is the type of the block's monad, or of a layer under it. That `$` accepts it is not
   * enough, since a sequence binds any array, and Effect its own Option. It must also be the very
   * type that the monad names.
   */
  isOwn(type: TS.Type): boolean {
    const { types } = this.file;
    const isNamed = (member: TS.Type) => this.names(types.symbolOf(member));
    return types.membersOf(type).every(isNamed) && this.canBind(type);
  }

  /** Whether `node` is a value of the block's monad or, in an async block, a promise of one. */
  isMonadic(node: TS.Expression): boolean {
    const type = typeOfValue(this.file, node);
    return this.isOwn((this.isAsync && this.file.types.getAwaitedType(type)) || type);
  }

  private names(symbol: TS.Symbol | undefined): boolean {
    const { ts, types } = this.file;
    const name = symbol ? ts.symbolName(symbol) : "";
    if (!symbol || PLAIN_DATA.test(name)) return false;
    if (!this.isSequence) return this.accepted.includes(symbol);
    if (name === "Seq" || (name === "AsyncSeq" && this.isAsync)) {
      // Other libraries have a `Seq` too.
      return /\/runtime\/(async-)?seq\./.test(types.fileOf(symbol));
    }
    // A sequence can bind an Option or a Result, but it is just as normal to have them as items. So
    // they are not reported. They are recognised by being type literals.
    return this.accepted.includes(symbol) && !(symbol.flags & ts.SymbolFlags.TypeLiteral);
  }

  private get accepted(): (TS.Symbol | undefined)[] {
    const { types } = this.file;
    return this.bindable
      ? types.membersOf(this.bindable).map((member) => types.symbolOf(member))
      : [];
  }

  /** What the block's `$` takes. */
  private get bindable(): TS.Type | undefined {
    return (this.known ??= { bindable: bindableIn(this.file, this.call) }).bindable;
  }
}

/** The block itself, unless the rewrite has put it inside an arrow to keep its `this`. */
function generatorOf(ts: Compiler, block: BlockFunction): BlockFunction | undefined {
  if (block.asteriskToken) return block;
  const name = block.parameters[0]?.name;
  const last = block.body.statements.at(-1);
  if (!name || !ts.isIdentifier(name) || !ts.idText(name).match(GENERATED)) return undefined;
  const call = last && ts.isReturnStatement(last) && last.expression;
  const inner = call && ts.isCallExpression(call) && ts.skipOuterExpressions(call.expression);
  return inner && isBlockFunction(ts, inner) ? inner : undefined;
}

function bindableIn({ types }: CheckedFile, { call, block }: MacroCall): TS.Type | undefined {
  const parameterOf = (signature: TS.Signature | undefined, index: number) => {
    const symbol = signature && types.parametersOf(signature).at(index);
    return symbol && types.getTypeOfSymbol(symbol);
  };
  const argumentOf = (type: TS.Type | undefined) =>
    parameterOf(type && types.getSignaturesOfType(type, CALL_SIGNATURE)[0], 0);
  const declared = block.parameters.at(-1);
  const binder = declared
    ? types.getTypeAtLocation(declared)
    : argumentOf(parameterOf(types.getResolvedSignature(call), -1));
  const source = argumentOf(binder);
  return source && (types.getBaseConstraintOfType(source) ?? source);
}
