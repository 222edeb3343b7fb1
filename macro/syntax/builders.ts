// Short functions that build the commonest syntax nodes. They are on the path of every bind, where
// a Babel template would cost several times more. The most used ones make plain objects, since
// Babel's own builders validate every field on each call.
import type * as Babel from "@babel/core";
import type {
  ArrowFunctionExpression,
  BinaryExpression,
  CallExpression,
  Expression,
  Identifier,
  LVal,
  MemberExpression,
  Node,
  ReturnStatement,
  Statement,
  VariableDeclaration,
} from "@babel/types";

/** A string stands for the identifier of that name. */
type Value = Expression | string;

const OPPOSITES = new Map<string, BinaryExpression["operator"]>([
  ["===", "!=="],
  ["!==", "==="],
  ["==", "!="],
  ["!=", "=="],
]);

/**
 * Under a source map, Node names a frame after the identifier at which its function starts, so
 * `row => …` would show as `at row`. Babel keeps the parentheses of a parameter that has a comment,
 * and this comment is never printed.
 */
function parenthesised(parameter: Identifier): Identifier {
  if (!parameter.loc) return parameter;
  const comment = { type: "CommentBlock", value: "", ignore: true } as const;
  parameter.leadingComments = [...(parameter.leadingComments ?? []), comment];
  return parameter;
}

export type Builders = ReturnType<typeof buildersOf>;

export function buildersOf(t: typeof Babel.types) {
  const node = <N extends Node>(value: N | string): N | Identifier =>
    typeof value === "string" ? { type: "Identifier", name: value } : value;

  const call = (
    callee: Value,
    ...args: (CallExpression["arguments"][number] | string)[]
  ): CallExpression => ({
    type: "CallExpression",
    callee: node(callee),
    arguments: args.map(node),
  });

  const member = (object: Value, name: string): MemberExpression => ({
    type: "MemberExpression",
    object: node(object),
    property: node<Identifier>(name),
    computed: false,
  });

  const declare = (
    kind: VariableDeclaration["kind"],
    target: LVal | string,
    value?: Value,
  ): VariableDeclaration => ({
    type: "VariableDeclaration",
    kind,
    declarations: [
      { type: "VariableDeclarator", id: node(target), init: value ? node(value) : null },
    ],
  });

  /** Braces are left out only where a single statement reads well and means the same without. */
  const body = (statements: Statement[]): Statement => {
    const [only] = statements;
    return only && statements.length === 1 && t.isCompletionStatement(only) && !only.leadingComments
      ? only
      : t.blockStatement(statements);
  };

  /** Gives `value` the comments of `origin`, whose place it takes. Tools obey some comments. */
  const withCommentsOf = <N extends Node>(origin: Node, value: N): N => {
    if (origin.leadingComments) {
      value.leadingComments = [
        ...new Set([...origin.leadingComments, ...(value.leadingComments ?? [])]),
      ];
    }
    if (origin.trailingComments) t.inheritTrailingComments(value, origin);
    return value;
  };

  return {
    call,
    member,
    declare,
    method: (object: Value, name: string, ...args: Parameters<typeof call>[1][]) =>
      call(member(object, name), ...args),
    assign: (target: LVal | string, value: Value) =>
      t.assignmentExpression("=", node(target), node(value)),
    binary: (
      left: Value,
      operator: BinaryExpression["operator"],
      right: Value,
    ): BinaryExpression => ({
      type: "BinaryExpression",
      operator,
      left: node(left),
      right: node(right),
    }),
    /** Negates a condition. `!!x` becomes `x`, so use it only where the value is tested. */
    not(value: Value): Expression {
      const test = node(value);
      if (test.type === "UnaryExpression" && test.operator === "!") {
        return withCommentsOf(test, test.argument);
      }
      const opposite = test.type === "BinaryExpression" && OPPOSITES.get(test.operator);
      return opposite ? { ...test, operator: opposite } : t.unaryExpression("!", test);
    },
    increment: (name: string) => t.updateExpression("++", t.identifier(name)),
    // `void 0`, since the user's code may declare a variable named `undefined`.
    undefined: () => t.unaryExpression("void", t.numericLiteral(0)),
    run: (value: Expression) => t.expressionStatement(value),
    return: (value?: Value): ReturnStatement => ({
      type: "ReturnStatement",
      argument: value ? node(value) : null,
    }),
    if: (test: Value, consequent: Statement[]) => t.ifStatement(node(test), body(consequent)),

    arrow(
      parameters: (Identifier | string)[],
      statements: Statement[],
      async = false,
    ): ArrowFunctionExpression {
      const [only] = statements;
      const isBare = statements.length === 1 && !only?.leadingComments && !only?.trailingComments;
      const returned = isBare && only?.type === "ReturnStatement" ? only.argument : undefined;
      // A returned `flatMap(m, (x) => …)` keeps its braces, so that each bind prints on its own
      // line.
      const result =
        returned &&
        t.isCallExpression(returned) &&
        t.isArrowFunctionExpression(returned.arguments.at(-1))
          ? undefined
          : returned;
      return t.arrowFunctionExpression(
        parameters.map(node).map(parenthesised),
        result ?? t.blockStatement(statements),
        async,
      );
    },

    /** Gives `generated` the location of `origin`, so that source maps and coverage point there. */
    at<N extends Node>(origin: Node, generated: N): N {
      generated.loc = origin.loc;
      return generated;
    },

    withCommentsOf,

    /** Moves the comments around `origin` to the statements that replace it. */
    commented(origin: Node, statements: Statement[]): Statement[] {
      const first = statements[0];
      const last = statements[statements.length - 1];
      if (!first || !last || first === origin || last === origin) return statements;
      withCommentsOf({ ...origin, trailingComments: null }, first);
      if (origin.trailingComments) t.inheritTrailingComments(last, origin);
      return statements;
    },
  };
}
