// Finds the calls of the macro in TypeScript's tree, from the syntax alone.
import type TS from "typescript";
import { NAMES_MACRO } from "../../transform/files.js";
import { type Compiler, walk } from "./compiler.js";
import { createResolver } from "./declarations.js";

const PACKAGE = "monadic.macro";

export type BlockFunction = (TS.ArrowFunction | TS.FunctionExpression) & { body: TS.Block };

export interface MacroCall {
  call: TS.CallExpression;
  dictionary?: TS.Expression;
  /** The last argument: `block`, with any parentheses and assertions around it. */
  argument: TS.Expression;
  block: BlockFunction;
  isAsync: boolean;
}

export function mayCallMacro(fileName: string, text: string): boolean {
  return /(?<!\.d)\.[cm]?[jt]sx?$/.test(fileName) && namesMacro(text);
}

export function namesMacro(text: string): boolean {
  return NAMES_MACRO.test(text);
}

/** Every call of the macro with a block, by whatever name it was imported. Outer ones come first. */
export function findCalls(ts: Compiler, file: TS.SourceFile): MacroCall[] {
  const resolve = createResolver(ts);
  const isPackage = (node: TS.Node | undefined): boolean =>
    node !== undefined && ts.isStringLiteral(node) && node.text === PACKAGE;

  /** Whether `expression` is the package, or one of its exports. */
  function isMacro(expression: TS.Expression): boolean {
    const node = ts.skipOuterExpressions(expression);
    if (ts.isPropertyAccessExpression(node) || ts.isElementAccessExpression(node)) {
      return isMacro(node.expression);
    }
    const declaration = ts.isIdentifier(node) && resolve(node);
    return declaration ? importsMacro(declaration) : isRequire(node);
  }

  function importsMacro(node: TS.Node): boolean {
    if (ts.isImportDeclaration(node)) return isPackage(node.moduleSpecifier);
    if (ts.isImportEqualsDeclaration(node)) {
      const reference = node.moduleReference;
      return ts.isExternalModuleReference(reference) && isPackage(reference.expression);
    }
    if (ts.isVariableDeclaration(node)) return !!node.initializer && isRequire(node.initializer);
    const isPart =
      ts.isImportClause(node) ||
      ts.isImportSpecifier(node) ||
      ts.isNamedImports(node) ||
      ts.isNamespaceImport(node) ||
      ts.isBindingElement(node) ||
      ts.isObjectBindingPattern(node);
    return isPart && importsMacro(node.parent);
  }

  function isRequire(expression: TS.Expression): boolean {
    const node = ts.skipOuterExpressions(expression);
    if (ts.isPropertyAccessExpression(node)) return isRequire(node.expression);
    return (
      ts.isCallExpression(node) &&
      ts.isIdentifier(node.expression) &&
      ts.idText(node.expression) === "require" &&
      isPackage(node.arguments[0])
    );
  }

  const calls: MacroCall[] = [];
  walk(ts, file, (call) => {
    if (!ts.isCallExpression(call)) return;
    const argument = call.arguments.at(-1);
    const block = argument && ts.skipOuterExpressions(argument);
    if (!block || !isBlockFunction(ts, block) || !isMacro(call.expression)) return;
    const dictionary = call.arguments.length > 1 ? call.arguments[0] : undefined;
    const isAsync = !!block.modifiers?.some(({ kind }) => kind === ts.SyntaxKind.AsyncKeyword);
    calls.push({ call, dictionary, argument, block, isAsync });
  });
  return calls;
}

export function isBlockFunction(ts: Compiler, node: TS.Node): node is BlockFunction {
  return (ts.isArrowFunction(node) || ts.isFunctionExpression(node)) && ts.isBlock(node.body);
}

export function isLabelled({ block }: MacroCall): boolean {
  return !block.asteriskToken && block.parameters.length === 0;
}
