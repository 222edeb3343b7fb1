// Moves binds out of a loop's head. A part that runs once goes before the loop. A part that runs in
// every round goes to the start of the body:
//
//   while (yield* $(m)) { … }      while (true) { if (!(yield* $(m))) break; { … } }
//
// The binds in the body are then read like any others.
import type { Expression, ForStatement, ForXStatement, Loop, Statement } from "@babel/types";
import { guardLoopSource } from "../../lower/dead-zone.js";
import { assignLoopTarget } from "../../syntax/loop-target.js";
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
  prepend(s, loop, assignLoopTarget(s.cx, left, item));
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

  // The update moves to the start of the body, and is skipped in the first round. There it still
  // runs after a `continue`, and still changes the new round's copy of the loop's variables.
  const repeats = s.cx.fresh("repeats");
  s.emit(js.declare("let", repeats, t.booleanLiteral(false)));
  prepend(s, loop, js.if(repeats, [js.run(update)]));
  loop.update = js.assign(repeats, t.booleanLiteral(true));
}

/**
 * Emits `init` before the loop. Returns a new `init` that declares the same `let`s again, so that
 * each round still has its own copy of them.
 */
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

/**
 * The old body keeps its braces, so that its declarations cannot hide a name that `statements` use.
 */
function prepend({ cx: { t } }: Sequencer, loop: Loop, ...statements: Statement[]): void {
  loop.body = t.blockStatement([...statements, loop.body]);
}
