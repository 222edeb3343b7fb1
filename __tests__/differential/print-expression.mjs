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
  (a, b) => `(risky(${a})() + ${b})`,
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

const USES = [
  (items) => `[...${items}, 1][0]`,
  (items) => `${items}.reduce((sum, item) => sum + item, 0)`,
  (items) => `(${items}.first() ?? 0)`,
  (items) => `+${items}.some((item) => item % 2)`,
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
      if (!callee) return "log(0)";
      return node.pick < 7 ? `${callee.name}()` : `(log(${callee.name}.name), 1)`;
    }
    case "callback": {
      const body = printValue(node.value, { ...scope, inClosure: true });
      return node.pick % 2 ? `[1, 2].reduce((sum) => sum + (${body}), 0)` : `(() => (${body}))()`;
    }
    case "comprehension":
      return choose(USES, node.form)(printComprehension(node, scope));
    case "yield":
      if (scope.inClosure) return print(node.source.value);
      scope.spelling.usedYield = true;
      return `yield* $(${printSource(node.source, scope)})`;
    case "either": {
      if (scope.inClosure) return print(node.test);
      scope.spelling.usedYield = true;
      const [a, b] = [node.source, node.otherwise].map((source) => printSource(source, scope));
      return `yield* (${print(node.test)} % 2 ? $(${a}) : $(${b}))`;
    }
  }
}

/** A small sequence block, in a block of any monad. `plain.mjs` knows it by its spelling. */
export function printComprehension({ pick }, { variables, monad }) {
  const isReadable = ({ kind, isVar }) =>
    monad.branches ? kind === "const" && !isVar : /const|let/.test(kind);
  const name = choose(variables.filter(isReadable), pick)?.name ?? "one";
  return `mdo(function*(q) { const s = yield*q(counted(${pick})); return s + ${name}; })`;
}

export function printSource({ pick, form, value }, scope) {
  const { sources, failures } = scope.monad;
  const fails = scope.inTry && form === 3 && failures.length > 0;
  return choose(fails ? failures : sources, pick)(`tick(${printValue(value, scope)})`);
}
