import { choose, printSource } from "./print-expression.mjs";

// Few names, so that shadowing is common. `outside` also hides a variable from around the block.
export const NAMES = ["a", "b", "c", "outside"];

export function declare(scope, pick, kind, isBind) {
  const wanted = choose(NAMES, pick);
  const earlier = scope.declared.get(wanted);
  const unique = `${wanted}${++scope.spelling.count}`;
  // A label may reuse a name in the same braces, where a `const` needs a new one.
  const rebinds = earlier && isBind && scope.mayRebind;
  const variable = {
    name: !earlier || (rebinds && scope.spelling.labelled) ? wanted : unique,
    kind,
  };
  if (!earlier || rebinds) scope.declared.set(wanted, Object.assign(variable, { label: wanted }));
  scope.variables = [
    ...scope.variables.filter((other) => !(rebinds && other === earlier)),
    variable,
  ];
  return variable.name;
}

export function printBind(scope, pick, source) {
  const name = declare(scope, pick, "const", true);
  if (!scope.spelling.labelled) return `const ${name} = yield* $(${source});`;
  return pick < 4 ? `${name}: ${source};` : `${name}: for (const _ of ${source});`;
}

/** A closure that reads a variable before its declaration, and again after it. */
export function printEarlyRead(node, scope) {
  const [read, name] = ["read", "late"].map((word) => `${word}${++scope.spelling.count}`);
  const source = printSource(node.source, scope);
  const bind = scope.spelling.labelled ? `_: ${source};` : `yield* $(${source});`;
  const declarations = [`const ${name} = 2;`, `let ${name};`, `class ${name} {}`, `var ${name};`];
  const declaration = choose(declarations, scope.monad.branches ? 0 : node.form);
  return `const ${read} = () => typeof ${name}; ${bind} probe(${read}); ${declaration} probe(${read});`;
}
