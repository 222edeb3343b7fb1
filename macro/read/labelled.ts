import type {
  BlockStatement,
  Expression,
  ForOfStatement,
  LabeledStatement,
  Node,
  Statement,
} from "@babel/types";
import type { Context } from "../context.js";
import { mark, statementOf } from "../ir.js";
import { isGenerated } from "../syntax/nodes.js";
import { jumpTargets, listOf, rewriteLists, unlabelled } from "../syntax/statements.js";
import { checkDirectives, checkUnlabelled } from "./lost-labels.js";
import type { Monad } from "./monad.js";

type Pattern = Parameters<Context["js"]["declare"]>[1] & Node;

/** Reads `() => { x: xs; guard: test; pure: value; }`. */
export function readLabelled(cx: Context, block: BlockStatement, monad: Monad): Statement[] {
  const { t, js } = cx;
  const targets = jumpTargets(block.body);
  const targeted = new Set(targets.values());
  checkDirectives(cx, block.directives);

  function readList(statements: Statement[], endsBlock: boolean): Statement[] {
    const last = statements.filter(isWritten).pop();
    return statements.flatMap((statement) =>
      readStatement(statement, endsBlock && statement === last),
    );
  }

  function readStatement(statement: Statement, isLast: boolean): Statement[] {
    if (statement.type === "LabeledStatement") {
      return js.commented(statement, readLabel(statement, isLast));
    }
    checkUnlabelled(cx, statement, isLast);
    const passesOnLast = statement.type === "BlockStatement" || statement.type === "IfStatement";
    return [rewriteLists(cx, statement, (list) => readList(list, isLast && passesOnLast))];
  }

  function readLabel(statement: LabeledStatement, isLast: boolean): Statement[] {
    const { body, label } = statement;
    const isKeyword = label.name === "guard" || label.name === "pure";
    if (body.type === "ExpressionStatement") {
      const value = body.expression;
      if (label.name === "guard") {
        return [statementOf(cx, { kind: "guard", test: value }, statement)];
      }
      if (label.name === "pure") return [statementOf(cx, { kind: "pure", value }, statement)];
      return js.commented(body, bind(statement, value, undefined, isLast));
    }
    const pattern = body.type === "ForOfStatement" ? bindPattern(body) : undefined;
    if (body.type === "ForOfStatement" && pattern && !isKeyword) {
      return readLongBind(statement, body, pattern, isLast);
    }
    if (targeted.has(statement) && !pattern) {
      return [rewriteLists(cx, statement, (list) => readList(list, false))];
    }
    if (body.type === "BlockStatement" && looksLikeObject(body)) {
      cx.fail("object-after-label", statement, label.name);
    }
    return cx.fail(isKeyword ? "keyword-needs-expression" : "unknown-label", statement, label.name);
  }

  function readLongBind(
    statement: LabeledStatement,
    loop: ForOfStatement,
    pattern: Pattern,
    isLast: boolean,
  ): Statement[] {
    for (const [jump, target] of targets) {
      if (unlabelled(target) === loop) {
        cx.fail("jump-to-bind", jump, jump.type === "BreakStatement" ? "break" : "continue");
      }
    }
    if (loop.await && monad.family !== "sequence") cx.fail("for-await-bind", statement);
    const hasBody = !isEmpty(loop.body);
    const head = bind(
      statement,
      loop.right,
      isPlaceholder(pattern) ? undefined : pattern,
      isLast && !hasBody,
    );
    if (!hasBody) return js.commented(loop.body, head);
    // Only braces that the user wrote limit what the body binds.
    return [...head, ...readList(isGenerated(loop.body) ? listOf(loop.body) : [loop.body], isLast)];
  }

  function bind(
    statement: LabeledStatement,
    source: Expression,
    pattern: Pattern | undefined,
    isTail: boolean,
  ): Statement[] {
    const { label } = statement;
    const isNamed = !isPlaceholder(label);
    const name = isNamed ? label.name : `_: ${cx.quote(source)}`;
    if (isTail) return [statementOf(cx, { kind: "tail", name, source }, statement)];

    const whole = isNamed ? label : pattern && t.identifier(cx.fresh("item"));
    const step = statementOf(cx, { kind: "bind", name, source, target: whole }, statement);
    mark(step, { rebinds: true });
    if (!whole || !pattern || t.isIdentifier(pattern, { name: whole.name })) return [step];

    const declared = t.getBindingIdentifiers(pattern, true);
    if (declared[whole.name]) cx.fail("bound-name-redeclared", pattern, whole.name);
    for (const placeholder of declared._ ?? []) placeholder.name = cx.fresh("unused");
    return [step, mark(js.declare("const", pattern, whole.name), { rebinds: true })];
  }

  return readList(block.body, true);
}

/** What a labelled `for…of` declares, if it is a bind. */
function bindPattern({ left, body }: ForOfStatement): Pattern | undefined {
  if (left.type !== "VariableDeclaration" || left.kind.endsWith("using")) return undefined;
  const id = left.declarations[0]?.id;
  return id && id.type !== "VoidPattern" && (isPlaceholder(id) || isEmpty(body)) ? id : undefined;
}

function isPlaceholder(node: Node): boolean {
  return node.type === "Identifier" && node.name === "_";
}

function isWritten(statement: Statement): boolean {
  return (
    statement.type === "BlockStatement" ||
    (statement.type !== "EmptyStatement" && !isGenerated(statement))
  );
}

function isEmpty(body: Statement): boolean {
  return !listOf(body).some(isWritten);
}

/** `{}`, `{ x, y }` and `{ x: 1 }` all parse as statements. */
function looksLikeObject({ body }: BlockStatement): boolean {
  const written = body.filter(isWritten);
  return (
    written.length <= 1 &&
    written.every((statement) => unlabelled(statement).type !== "VariableDeclaration")
  );
}
