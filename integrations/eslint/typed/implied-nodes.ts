// Some typed rules look for syntax that a typed twin has, and a label only implies:
//
//   x: source;     const x = yield* $(source);    an assignment
//   pure: value;   return value;                  a `return`
//
// Such nodes cannot go into the tree, where a rule about layout would look for their tokens and
// throw. So just the rules that need them are wrapped, and handed the nodes at each label.
import type { Rule } from "eslint";
import type { Node } from "estree";
import type TS from "typescript";
import { PLACEHOLDER } from "../../../macro/labels/rules.js";
import type { Compiler } from "../../typescript/syntax/compiler.js";
import { operandOf, type Step } from "../steps.js";
import { typescriptEslintRules } from "./loaded.js";

const RULES = ["no-misused-promises", "no-unsafe-assignment", "no-unsafe-return", "return-await"];

/** From ESLint's nodes to TypeScript's. */
type NodeMap = WeakMap<object, TS.Node>;

interface ImpliedNode {
  type: string;
}

/** By labelled statement. */
const implied = new WeakMap<Node, ImpliedNode[]>();
const wrapped = new WeakSet<Rule.RuleModule>();

/** Must run before a file's rules are created. A wrapped rule is unchanged outside blocks. */
export function wrapTypedRules(): void {
  for (const rule of typescriptEslintRules().flatMap((all) => RULES.map((name) => all[name]))) {
    if (!rule || wrapped.has(rule)) continue;
    wrapped.add(rule);
    const { create } = rule;
    rule.create = (context) => {
      const listeners = create.call(rule, context);
      return {
        ...listeners,
        LabeledStatement(statement) {
          listeners.LabeledStatement?.(statement);
          for (const node of implied.get(statement) ?? []) notify(listeners, node);
        },
      };
    };
  }
}

function notify(listeners: Rule.RuleListener, node: ImpliedNode): void {
  // These rules select by node type alone, except for `VariableDeclarator[init != null]`.
  const selects = (selector: string) => selector.trim().replace("[init != null]", "") === node.type;
  for (const [selectors, listener] of Object.entries(listeners)) {
    if (listener && selectors.split(",").some(selects)) Reflect.apply(listener, listeners, [node]);
  }
}

/** Call this after `nodes` has been redirected to the twin. */
export function addImpliedNodes(ts: Compiler, steps: Step[], nodes: NodeMap): void {
  for (const step of steps) implied.set(step.statement, impliedBy(ts, step, nodes));
}

function impliedBy(ts: Compiler, step: Step, nodes: NodeMap): ImpliedNode[] {
  const { kind, statement } = step;
  const operand = operandOf(step);
  const twinOperand = nodes.get(operand);
  if (kind === "guard" || !twinOperand) return [];

  function create(type: string, twin: TS.Node, fields: object): ImpliedNode {
    const node = { type, range: statement.range, loc: statement.loc, parent: statement, ...fields };
    nodes.set(node, twin);
    return node;
  }
  /** The twin returns the operand of `pure:`, and the value of a last bind that has no name. */
  const returning = (argument: object): ImpliedNode[] => {
    const twin = ts.findAncestor(twinOperand, ts.isStatement);
    return twin && ts.isReturnStatement(twin)
      ? [create("ReturnStatement", twin, { argument })]
      : [];
  };
  if (kind === "pure") return returning(operand);

  const twinYield = ts.findAncestor(twinOperand.parent, ts.isYieldExpression);
  if (!twinYield) return [];
  const value = create("YieldExpression", twinYield, { argument: operand, delegate: true });
  const declarators = targetsOf(step).flatMap((id) => {
    const twin = nodes.get(id)?.parent;
    const isDeclared = twin && ts.isVariableDeclaration(twin) && twin.initializer;
    return isDeclared ? [create("VariableDeclarator", twin, { id, init: value })] : [];
  });
  return [...declarators, ...returning(value)];
}

/** A bind's label, and the pattern of a long one. */
function targetsOf({ statement, loop }: Step): Node[] {
  const declarators = loop?.left.type === "VariableDeclaration" ? loop.left.declarations : [];
  return [statement.label, ...declarators.map(({ id }) => id)].filter(
    (target) => target.type !== "Identifier" || target.name !== PLACEHOLDER,
  );
}
