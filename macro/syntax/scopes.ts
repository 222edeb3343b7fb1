// Babel's scopes do not know the names that labels bind, and are slow to rebuild for each block.
import type {
  Class,
  Function as FunctionNode,
  Node,
  Statement,
  VariableDeclaration,
} from "@babel/types";
import type { Context } from "../context.js";
import { findStatement, marksOf } from "../ir.js";
import { forEachChild, isDeferred, isPropertyName, isTypeWrapper } from "./nodes.js";
import { declarationIn } from "./statements.js";
import type { Name, Scopes, Use, Variable } from "./variables.js";

interface Scope {
  variables: Map<string, Variable>;
  outer?: Scope;
}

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
  const { t } = cx;
  const scopes: Scopes = { locals: [], useOf: new Map(), free: new Map(), freeWrites: new Set() };
  let scope: Scope = { variables: new Map() };
  let closures = 0;

  function declare(target: Node, declaration: Node): void {
    const names =
      target.type === "Identifier" ? [target.name] : Object.keys(t.getBindingIdentifiers(target));
    for (const name of names) {
      const earlier = scope.variables.get(name);
      // Of two functions with one name, the last is the one that exists.
      if (earlier && declaration.type === "FunctionDeclaration") earlier.declaration = declaration;
      if (earlier && !marksOf(declaration).rebinds) continue;
      const variable: Variable = { name, declaration, inner: closures > 0, uses: [] };
      scope.variables.set(name, variable);
      if (!variable.inner) scopes.locals.push(variable);
    }
  }

  function declareAll(declaration: VariableDeclaration): void {
    for (const { id } of declaration.declarations) declare(id, declaration);
  }

  function declareLexical(statements: Node[]): void {
    for (const statement of statements) {
      if (statement.type === "VariableDeclaration") {
        if (statement.kind !== "var" && !marksOf(statement).rebinds) declareAll(statement);
      } else if (
        /^(Function|Class|TSEnum)Declaration$/.test(statement.type) &&
        "id" in statement &&
        statement.id
      ) {
        declare(statement.id, statement);
      }
    }
  }

  function visitBody(statements: Statement[]): void {
    declareLexical(statements);
    findStatement(statements, (statement) => {
      const declaration = declarationIn(statement);
      if (declaration?.kind === "var") declareAll(declaration);
    });
    statements.forEach(visit);
  }

  function within(run: () => void): void {
    const outer = scope;
    scope = { variables: new Map(), outer };
    run();
    scope = outer;
  }

  function use(node: Name, role: Use["role"]): void {
    let variable;
    for (let at: Scope | undefined = scope; at && !variable; at = at.outer) {
      variable = at.variables.get(node.name);
    }
    if (!variable) {
      if (!scopes.free.has(node.name)) scopes.free.set(node.name, node);
      if (role === "write") scopes.freeWrites.add(node.name);
    } else if (!variable.inner) {
      const found = { node, role, inClosure: closures > 0, variable };
      variable.uses.push(found);
      scopes.useOf.set(node, found);
    }
  }

  function visitTarget(node: Node, role: Use["role"]): void {
    if (node.type === "Identifier") use(node, role);
    else if (isTypeWrapper(node)) visitTarget(node.expression, role);
    else if (node.type === "MemberExpression") visit(node);
    else {
      forEachChild(cx, node, (child, key) => {
        if (isPropertyName(node, key) || TYPE_KEYS.has(key)) return;
        if (key === "key" || key === "right" || key === "decorators") visit(child);
        else visitTarget(child, role);
      });
    }
  }

  function visitFunction(node: FunctionNode): void {
    if (node.type === "FunctionDeclaration" && node.id) use(node.id, "declare");
    if ("computed" in node && node.computed) visit(node.key);
    if ("decorators" in node) node.decorators?.forEach(visit);
    closures++;
    within(() => {
      if (node.type === "FunctionExpression" && node.id) declare(node.id, node);
      for (const parameter of node.params) {
        declare(parameter.type === "TSParameterProperty" ? parameter.parameter : parameter, node);
      }
      for (const parameter of node.params) visitTarget(parameter, "declare");
      const { body } = node;
      if (body.type === "BlockStatement") within(() => visitBody(body.body));
      else visit(body);
    });
    closures--;
  }

  /** Inside a class, its name is a variable of its own. */
  function visitClass(node: Class): void {
    node.decorators?.forEach(visit);
    within(() => {
      const name = node.id?.name;
      if (name) scope.variables.set(name, { name, declaration: node, inner: true, uses: [] });
      if (node.superClass) visit(node.superClass);
      visit(node.body);
    });
    if (node.type === "ClassDeclaration" && node.id) use(node.id, "declare");
  }

  function visitChildren(node: Node, skip?: string): void {
    forEachChild(cx, node, (child, key) => {
      if (key === skip || isPropertyName(node, key) || TYPE_KEYS.has(key)) return;
      const deferred = key === "value" && isDeferred(cx, node, key) ? 1 : 0;
      closures += deferred;
      visit(child);
      closures -= deferred;
    });
  }

  function visit(node: Node): void {
    switch (node.type) {
      case "Identifier":
        return use(node, "read");
      case "JSXIdentifier":
        return /^[a-z]/.test(node.name) ? undefined : use(node, "read");
      case "JSXMemberExpression":
        return node.object.type === "JSXIdentifier" ? use(node.object, "read") : visit(node.object);
      case "VariableDeclaration":
        for (const { id, init } of node.declarations) {
          if (init) visit(init);
          if (marksOf(node).rebinds) declare(id, node);
          visitTarget(id, "declare");
        }
        return;
      case "AssignmentExpression":
        visitTarget(node.left, "write");
        return visit(node.right);
      case "UpdateExpression":
        return visitTarget(node.argument, "write");
      case "BlockStatement":
        return within(() => {
          declareLexical(node.body);
          node.body.forEach(visit);
        });
      case "StaticBlock":
        closures++;
        within(() => visitBody(node.body));
        closures--;
        return;
      case "SwitchStatement":
        visit(node.discriminant);
        return within(() => {
          declareLexical(node.cases.flatMap((clause) => clause.consequent));
          node.cases.forEach(visit);
        });
      case "SwitchCase":
        // A name bound in one case is not bound when control enters at the next.
        return within(() => visitChildren(node));
      case "ForStatement":
        return within(() => {
          if (node.init) declareLexical([node.init]);
          visitChildren(node);
        });
      case "ForInStatement":
      case "ForOfStatement":
        return within(() => {
          declareLexical([node.left]);
          if (node.left.type === "VariableDeclaration") visit(node.left);
          else visitTarget(node.left, "write");
          visitChildren(node, "left");
        });
      case "CatchClause":
        return within(() => {
          if (node.param) {
            declare(node.param, node);
            visitTarget(node.param, "declare");
          }
          visit(node.body);
        });
      case "ClassExpression":
      case "ClassDeclaration":
        return visitClass(node);
      case "TSEnumDeclaration":
      case "TSEnumMember":
        visitChildren(node, "id");
        return node.type === "TSEnumDeclaration" ? use(node.id, "declare") : undefined;
      default:
        if (t.isFunction(node)) visitFunction(node);
        else if (!TYPE_DECLARATIONS.test(node.type)) visitChildren(node);
    }
  }

  visitBody(body);
  return scopes;
}
