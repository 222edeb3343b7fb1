// Binds in a loop's head. Those that run once are emitted before it; the rest move into its body.
import type { Expression, ForStatement, ForXStatement, Loop, LVal, Statement } from "@babel/types";
import { guardLoopSource } from "../../lower/dead-zone.js";
import type { Sequencer } from "./sequencer.js";
import { readDeclaration } from "./statements.js";

export function sequenceLoopHead(s: Sequencer, loop: Loop): void {
  const { t, js } = s.cx;
  switch (loop.type) {
    case "ForInStatement":
    case "ForOfStatement":
      return sequenceEachHead(s, loop);
    case "ForStatement":
      return sequenceForHead(s, loop);
    case "WhileStatement":
      if (!s.hasYield(loop.test)) return;
      prepend(s, loop, breakUnless(s, loop.test));
      loop.test = t.booleanLiteral(true);
      return;
    case "DoWhileStatement": {
      if (!s.hasYield(loop.test)) return;
      const repeats = s.cx.fresh("repeats");
      s.emit(js.declare("let", repeats, t.booleanLiteral(false)));
      prepend(
        s,
        loop,
        js.if(repeats, [breakUnless(s, loop.test)]),
        js.run(js.assign(repeats, t.booleanLiteral(true))),
      );
      loop.test = t.booleanLiteral(true);
    }
  }
}

function sequenceEachHead(s: Sequencer, loop: ForXStatement): void {
  const { js } = s.cx;
  const { left } = loop;
  if (s.hasYield(left) || s.hasYield(loop.right)) s.emit(...guardLoopSource(s.cx, loop));
  loop.right = s.value(loop.right);
  if (!s.hasYield(left)) return;
  const item = s.temporary("item");
  // A loop head declares exactly one target.
  const declared =
    left.type === "VariableDeclaration" &&
    js.declare(left.kind, left.declarations[0]?.id as LVal, item);
  prepend(s, loop, declared || js.run(js.assign(left as LVal, item)));
  loop.left = js.declare("const", item);
}

function sequenceForHead(s: Sequencer, loop: ForStatement): void {
  const { t, js } = s.cx;
  if (loop.init && s.hasYield(loop.init)) loop.init = sequenceInit(s, loop.init);
  const { test, update } = loop;
  const movesUpdate = update && s.hasYield(update);
  if (test && (movesUpdate || s.hasYield(test))) {
    prepend(s, loop, breakUnless(s, test));
    loop.test = null;
  }
  if (!movesUpdate) return;

  // The update opens every round but the first. There it changes that round's own copy of the
  // loop's variables, as it does in the head, and `continue` still reaches it.
  const repeats = s.cx.fresh("repeats");
  s.emit(js.declare("let", repeats, t.booleanLiteral(false)));
  prepend(s, loop, js.if(repeats, [js.run(update)]));
  loop.update = js.assign(repeats, t.booleanLiteral(true));
}

/** Runs `init` before the loop, and gives a head that takes over its `let`s, one copy a round. */
function sequenceInit(s: Sequencer, init: NonNullable<ForStatement["init"]>): ForStatement["init"] {
  const { t } = s.cx;
  if (init.type !== "VariableDeclaration") return void s.effect(init);
  readDeclaration(s, init);
  const names = Object.keys(t.getBindingIdentifiers(init));
  if (init.kind !== "let" || names.length === 0) return null;
  return t.variableDeclaration(
    "let",
    names.map((name) => t.variableDeclarator(t.identifier(name), s.saved(t.identifier(name)))),
  );
}

function breakUnless({ cx: { t, js } }: Sequencer, test: Expression): Statement {
  return js.if(js.not(test), [t.breakStatement()]);
}

/** The old body keeps its braces, so that its names stay out of the head's sight. */
function prepend({ cx: { t } }: Sequencer, loop: Loop, ...statements: Statement[]): void {
  loop.body = t.blockStatement([...statements, loop.body]);
}
