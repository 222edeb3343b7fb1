// Scope analysis: links each name in a block to the variable that it means, and records whether
// the name is declared, read or assigned there. Babel has its own, but that does not know the names
// that labels bind, and is slow to rebuild for each block.
import type { Class, Function as FunctionNode, Node, Statement } from "@babel/types";
import type { Context } from "../context.js";
import { marksOf } from "../ir.js";
import { declareLexical, declareTarget, declareVars, type ScopeWalk } from "./declarations.js";
import { forEachChild, isDeferred, isPropertyName, isTypeWrapper } from "./nodes.js";
import { ScopeChain } from "./scope-chain.js";
import type { Scopes, Use } from "./variables.js";

/** The fields of a node that hold types, whose names are not variables. */
const TYPE_KEYS = new Set([
  "typeAnnotation",
  "returnType",
  "typeParameters",
  "typeArguments",
  "superTypeParameters",
  "superTypeArguments",
  "implements",
  "predicate",
]);
const TYPE_DECLARATIONS =
  /^(TS(Interface|TypeAlias|Declare|IndexSig)|Declare|TypeAlias|OpaqueType|Interface)/;

export function resolveScopes(cx: Context, body: Statement[]): Scopes {
  const chain = new ScopeChain();
  visitBody({ cx, chain }, body);
  return chain.found;
}

function visit(walk: ScopeWalk, node: Node): void {
  const { cx, chain } = walk;
  switch (node.type) {
    case "Identifier":
      return chain.use(node, "read");
    case "JSXIdentifier":
      // `<div>` names an element, and `<Row>` a variable.
      return /^[a-z]/.test(node.name) ? undefined : chain.use(node, "read");
    case "JSXMemberExpression":
      if (node.object.type === "JSXIdentifier") return chain.use(node.object, "read");
      return visit(walk, node.object);
    case "VariableDeclaration":
      for (const { id, init } of node.declarations) {
        if (init) visit(walk, init);
        // In `x: f(x)` the source still sees the earlier `x`.
        if (marksOf(node).rebinds) declareTarget(walk, id, node);
        visitTarget(walk, id, "declare");
      }
      return;
    case "AssignmentExpression":
      visitTarget(walk, node.left, "write");
      return visit(walk, node.right);
    case "UpdateExpression":
      return visitTarget(walk, node.argument, "write");
    case "SwitchStatement":
      visit(walk, node.discriminant);
      return chain.inScope(() => visitScope(walk, node));
    case "BlockStatement":
    case "SwitchCase":
    case "ForStatement":
    case "ForInStatement":
    case "ForOfStatement":
    case "CatchClause":
      return chain.inScope(() => visitScope(walk, node));
    case "StaticBlock":
      return chain.inClosure(() => chain.inScope(() => visitBody(walk, node.body)));
    case "ClassExpression":
    case "ClassDeclaration":
      return visitClass(walk, node);
    case "TSEnumDeclaration":
    case "TSEnumMember":
      visitChildren(walk, node, "id");
      return node.type === "TSEnumDeclaration" ? chain.use(node.id, "declare") : undefined;
    default:
      if (cx.t.isFunction(node)) visitFunction(walk, node);
      else if (!TYPE_DECLARATIONS.test(node.type)) visitChildren(walk, node);
  }
}

/** Declares the names of the scope that `node` has opened, and then visits what is in it. */
function visitScope(walk: ScopeWalk, node: Node): void {
  switch (node.type) {
    case "BlockStatement":
      declareLexical(walk, node.body);
      return visitChildren(walk, node);
    case "SwitchStatement":
      for (const { consequent } of node.cases) declareLexical(walk, consequent);
      return visitChildren(walk, node, "discriminant");
    case "ForStatement":
      if (node.init) declareLexical(walk, [node.init]);
      return visitChildren(walk, node);
    case "ForInStatement":
    case "ForOfStatement":
      declareLexical(walk, [node.left]);
      if (node.left.type === "VariableDeclaration") visit(walk, node.left);
      else visitTarget(walk, node.left, "write");
      return visitChildren(walk, node, "left");
    case "CatchClause":
      if (node.param) {
        declareTarget(walk, node.param, node);
        visitTarget(walk, node.param, "declare");
      }
      return visit(walk, node.body);
    default:
      // A `case` holds only the names that its labels bind, since control may enter at the next one.
      return visitChildren(walk, node);
  }
}

/** Visits the statements of a block, a function or a `static {}`, which is where a `var` belongs. */
function visitBody(walk: ScopeWalk, body: Statement[]): void {
  declareLexical(walk, body);
  declareVars(walk, body);
  for (const statement of body) visit(walk, statement);
}

/** Visits a name or a pattern that is given a value. Its defaults and computed keys are read. */
function visitTarget(walk: ScopeWalk, node: Node, role: Use["role"]): void {
  if (node.type === "Identifier") walk.chain.use(node, role);
  else if (isTypeWrapper(node)) visitTarget(walk, node.expression, role);
  else if (node.type === "MemberExpression") visit(walk, node);
  else {
    forEachChild(walk.cx, node, (child, key) => {
      if (isPropertyName(node, key) || TYPE_KEYS.has(key) || key === "decorators") return;
      if (key === "key" || key === "right") visit(walk, child);
      else visitTarget(walk, child, role);
    });
  }
}

function visitFunction(walk: ScopeWalk, node: FunctionNode): void {
  const { chain } = walk;
  if (node.type === "FunctionDeclaration" && node.id) chain.use(node.id, "declare");
  if ("computed" in node && node.computed) visit(walk, node.key);
  // Decorators run when the class is defined, outside the method. So do those of its parameters.
  for (const part of [node, ...node.params]) visitDecorators(walk, part);
  chain.inClosure(() => chain.inScope(() => visitInsideFunction(walk, node)));
}

function visitInsideFunction(walk: ScopeWalk, node: FunctionNode): void {
  const { params, body } = node;
  if (node.type === "FunctionExpression" && node.id) declareTarget(walk, node.id, node);
  for (const param of params) {
    declareTarget(walk, param.type === "TSParameterProperty" ? param.parameter : param, node);
  }
  for (const param of params) visitTarget(walk, param, "declare");
  if (body.type === "BlockStatement") walk.chain.inScope(() => visitBody(walk, body.body));
  else visit(walk, body);
}

function visitClass(walk: ScopeWalk, node: Class): void {
  const { chain } = walk;
  visitDecorators(walk, node);
  chain.inScope(() => {
    // Inside a class, its name is a variable of its own, and not the block's.
    if (node.id) chain.declare(node.id.name, node, true);
    if (node.superClass) visit(walk, node.superClass);
    visit(walk, node.body);
  });
  if (node.type === "ClassDeclaration" && node.id) chain.use(node.id, "declare");
}

function visitDecorators(walk: ScopeWalk, node: Node): void {
  if ("decorators" in node) node.decorators?.forEach((decorator) => visit(walk, decorator));
  // The parser puts the decorators of `@D page = 1` on the name.
  if (node.type === "AssignmentPattern") visitDecorators(walk, node.left);
  if (node.type === "RestElement") visitDecorators(walk, node.argument);
}

function visitChildren(walk: ScopeWalk, node: Node, skippedKey?: string): void {
  const { cx, chain } = walk;
  forEachChild(cx, node, (child, key) => {
    if (key === skippedKey || isPropertyName(node, key) || TYPE_KEYS.has(key)) return;
    if (key === "value" && isDeferred(cx, node, key)) chain.inClosure(() => visit(walk, child));
    else visit(walk, child);
  });
}
