// Keeps generated branches out of coverage reports. A tool such as Vitest measures the printed
// output, and cannot tell the compiler's branches from the user's. An `istanbul ignore next`
// comment hides a node, but also everything inside it. So a generated `if` around the user's code
// is first rewritten, so that only a jump has to be hidden:
//
//   if (test) { user's code }      _else: {
//                                    const _taken = test;
//                                    /* istanbul ignore next */ if (!_taken) break _else;
//                                    user's code
//                                  }
//
// A generated node is recognised by having no `loc`.
import type { Expression, IfStatement, Node, Statement } from "@babel/types";
import type { FileContext } from "../context.js";
import { marksOf } from "../ir.js";
import { forEachChild, walk, wrap } from "../syntax/nodes.js";

/**
 * Istanbul and Vitest's v8 provider both read this. `@preserve` stops minifiers from removing it.
 */
const HINT = " istanbul ignore next -- @preserve ";

/** What coverage counts inside an expression. */
const COUNTED =
  /^((Conditional|Logical|Class|(Arrow)?Function)Expression|ObjectMethod|AssignmentPattern)$/;

export function hideFromCoverage(cx: FileContext, program: Node): void {
  const { t, js } = cx;
  const ignored = <N extends Node>(node: N): N => t.addComment(node, "leading", HINT);
  const holds = (root: Node, test: (node: Node) => unknown): boolean => {
    let found = false;
    walk(cx, root, (node) => !(found ||= Boolean(test(node))));
    return found;
  };
  // A generated call may have a location, for stack traces, but it has no offsets.
  const holdsUserCode = (root: Node) =>
    holds(root, (node) => node.start != null || (node.loc && t.isStatement(node)));
  const holdsCounted = (root: Node) => holds(root, ({ loc, type }) => loc && COUNTED.test(type));

  /** Rewrites an `if` as shown at the top of this file. */
  function asJumps({ test, consequent, alternate }: IfStatement): Statement {
    const [taken, otherwise, done] = [cx.fresh("taken"), cx.fresh("else"), cx.fresh("done")];
    const jump = (label: string) => t.breakStatement(t.identifier(label));
    const labelled = (label: string, ...body: Statement[]) =>
      t.labeledStatement(t.identifier(label), t.blockStatement(body));
    const head = [
      js.declare("const", taken, test),
      ignored(js.if(js.not(taken), [jump(otherwise)])),
    ];
    if (!alternate) return labelled(otherwise, ...head, consequent);
    return labelled(done, labelled(otherwise, ...head, consequent, ignored(jump(done))), alternate);
  }

  /**
   * Some tools drop a comment in an expression unless it is before an argument, so a call is added.
   */
  const hidden = (branch: Expression) => js.call(cx.helper("uncounted"), ignored(branch));

  function hideExpression(node: Extract<Node, { type: `${"Conditional" | "Logical"}Expression` }>) {
    if (!holdsCounted(node)) return wrap(node, hidden);
    const first = node.type === "LogicalExpression" ? node.left : node.test;
    const name = cx.fresh("value");
    const rest = {
      ...node,
      [node.type === "LogicalExpression" ? "left" : "test"]: t.identifier(name),
    };
    const suspends = holds(rest, ({ type }) => /^(Await|Yield)Expression$/.test(type));
    if (suspends || holdsCounted(rest)) return forEachChild(cx, node, visit);
    visit(first);
    wrap(node, () => js.call(js.arrow([name], [js.return(hidden(rest))]), first));
  }

  function visit(node: Node): void {
    if (node.loc) return forEachChild(cx, node, visit);
    if (node.type === "ConditionalExpression" || node.type === "LogicalExpression") {
      return hideExpression(node);
    }
    if (t.isStatement(node) && node.type !== "BlockStatement" && !holdsUserCode(node)) {
      return void ignored(node);
    }
    forEachChild(cx, node, visit);
    if (node.type === "IfStatement") wrap(node, asJumps);
  }

  /**
   * Where the user's `a && b` has become `if (a) { b }`, this makes the test `a && true`, with
   * `true` at the location of `b`. Coverage then still counts `b` as a branch.
   */
  function countOperands(node: Node): void {
    forEachChild(cx, node, countOperands);
    const { leadsTo: loc } = marksOf(node);
    if (!loc || !t.isExpression(node)) return;
    const reached = Object.assign(t.booleanLiteral(true), { loc });
    wrap(node, (test) => Object.assign(t.logicalExpression("&&", test, reached), { loc }));
  }

  countOperands(program);
  visit(program);
}
