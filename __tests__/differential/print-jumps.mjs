// Loops, and the jumps that leave them.
import { choose, printComprehension, printSource, printValue } from "./print-expression.mjs";

export function printExit(node, scope) {
  const target = choose(scope.targets, node.pick);
  if (target && node.form < 5) {
    const keyword = target.kind === "loop" && node.form % 2 ? "continue" : "break";
    if (target === scope.targets.at(-1) && target.kind !== "braces") return `${keyword};`;
    target.used = true;
    return `${keyword} ${target.label};`;
  }
  if (node.form === 6 && (scope.inTry || node.pick < 3)) return `throw ${node.pick};`;
  if (node.form !== 7 || scope.inClosure) return `return (${printValue(node.value, scope)});`;
  const source = printSource(node.source, scope);
  return scope.spelling.labelled ? `last: ${source}; return last;` : `return yield* $(${source});`;
}

export function withLabel(scope, kind, print) {
  const target = { kind, label: `label${++scope.spelling.count}` };
  const text = print({ ...scope, targets: [...scope.targets, target] });
  return target.used ? `${target.label}: ${text}` : text;
}

export function printLoop(node, scope, turns, printList) {
  const i = `i${++scope.spelling.count}`;
  const counting = (kind) => ({
    ...scope,
    variables: [...scope.variables, { name: i, kind, isVar: node.form === 2 }],
  });
  const [a, b] = [node.a, node.b].map((inner) => `(${printValue(inner, scope)})`);
  const body = (kind = "const") => `{\ntick(0);\n{\n${printList(node.body, counting(kind))}\n}\n}`;
  switch (node.form) {
    case 0:
      return `for (let ${i} = 0; ${i} < 2; ${i}++) ${body()}`;
    case 1:
      return `for (let ${i} = ${a} % 2; ${i} < 3; ${i} += 1 + (${b} & 1)) ${body()}`;
    case 2:
      return `for (var ${i} = 0; ${i}++ < 2 && ${a} !== 3; ) ${body()}`;
    case 3:
      return `for (const ${i} of [${a}, 2]) ${body()}`;
    case 4:
      return `for (let ${i} of counted(${a})) ${body("let")}`;
    case 5:
      return `for (const [${i} = ${a}] of [[], [1]]) ${body()}`;
    case 6:
      return scope.monad.async
        ? `for await (const ${i} of later(${a})) ${body()}`
        : `for (const ${i} in [${a}, 0]) ${body("key")}`;
    case 7:
      return `while (${a} !== 3 && ${turns}++ < 2) ${body("key")}`;
    case 8:
      // Plain JavaScript cannot stand for a short circuit that meets an error on closing.
      return `for (const ${i} of ${scope.monad.stops || scope.monad.branches ? "counted" : "brittle"}(${a})) ${body()}`;
    case 9:
      return `for (const ${i} of ${printComprehension(node, scope)}) ${body()}`;
    case 10:
      if (scope.monad.catches) return `for (using ${i} of resources(${a})) ${body("key")}`;
    // falls through
    default:
      return `do ${body("key")} while (${a} !== 3 && ${turns}++ < 2);`;
  }
}
