// Every expression gives a small whole number.
const OPERATORS = [
  (a, b) => `(${a} + ${b})`,
  (a, b) => `(${a} * 3 - ${b}) % 7`,
  (a, b) => `+(${a} < ${b})`,
  (a, b) => `(${a} && ${b})`,
  (a, b) => `(${a} || ${b})`,
  (a, b) => `((${a} || null) ?? ${b})`,
  (a, b) => `(log(${a}), ${b})`,
  (a, b) => `log(${a}, ${b})`,
  (a, b) => `tool.mix(${a}, ${b})`,
  (a, b) => `tool.mix(...counted(${a}), ${b})`,
  (a, b) => `tool[(log(${a}), "mix")](${b}, 1)`,
  (a, b) => `(maybe(${a})?.mix(${b}, 2) ?? 3)`,
  (a, b) => `(maybe(${a})?.self.missing?.(${b}) ?? 4)`,
  (a, b) => `(tool.mix?.(${a}, ${b}))`,
  (a, b) => `(tool?.mix)(${a}, ${b})`,
  (a, b) => `tool.tag\`\${${a}}-\${${b}}\``,
  (a, b) => `\`\${loud(${a})}\${${b}}\`.length`,
  (a, b) => `[${a}, , ...[${b}]][2]`,
  (a, b) => `({ [loud(${a})]: 1, ...spy(1), k: ${b} }).k`,
  (a, b) => `new Array(${a}, ${b})[0]`,
  (a, b) => `(spy(${a}).n += ${b})`,
  (a, b) => `(spy(${a}).n ||= ${b})`,
  (a, b) => `(spy(${a})[(${b}, "n")]++)`,
  (a, b) => `+(delete maybe(${a})?.[${b}])`,
  (a, b) => `([spy(${a}).n = ${b}] = counted(0), 1)`,
  (a, b) => `(class extends (log(${a}), Object) { static [(${b}, "k")] = 2; }).k`,
];

const ASSIGNMENTS = [
  (name, value) => `${name} = ${value}`,
  (name, value) => `${name} += ${value}`,
  (name, value) => `${name} -= ${value}`,
  (name) => `${name}++`,
  (name, value) => `${name} ||= ${value}`,
  (name, value) => `${name} &&= ${value}`,
];

export const choose = (options, pick) => options[pick % options.length];

/** `scope.inClosure` rules out `yield` and `await`; `scope.spelling.usedYield` records a yield. */
export function printValue(node, scope) {
  const print = (inner) => `(${printValue(inner, scope)})`;
  const variables = (kind) => scope.variables.filter((variable) => kind.includes(variable.kind));
  switch (node.type) {
    case "number":
      return scope.monad.async && !scope.inClosure && node.pick === 7
        ? "(await 7)"
        : `${node.pick}`;
    case "variable":
      return choose(variables(["const", "let"]), node.pick)?.name ?? "one";
    case "operator":
      return choose(OPERATORS, node.pick)(print(node.a), print(node.b));
    case "conditional":
      return `${print(node.test)} % 2 ? ${print(node.a)} : ${print(node.b)}`;
    case "assignment": {
      const target = choose(variables(["let"]), node.pick);
      return target
        ? choose(ASSIGNMENTS, node.form)(target.name, print(node.value))
        : `log(${print(node.value)})`;
    }
    case "call": {
      const callee = choose(variables(["function"]), node.pick);
      return callee ? `${callee.name}()` : "log(0)";
    }
    case "callback": {
      const body = printValue(node.value, { ...scope, inClosure: true });
      return node.pick % 2 ? `[1, 2].reduce((sum) => sum + (${body}), 0)` : `(() => (${body}))()`;
    }
    case "yield":
      if (scope.inClosure) return print(node.source.value);
      scope.spelling.usedYield = true;
      return `yield* $(${printSource(node.source, scope)})`;
  }
}

export function printSource({ pick, value }, scope) {
  return choose(scope.monad.sources, pick)(`tick(${printValue(value, scope)})`);
}
