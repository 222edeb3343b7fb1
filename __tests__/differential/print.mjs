import { choose, printSource, printValue } from "./print-expression.mjs";

// Few names, so that shadowing is common. `outside` also hides a variable from around the block.
const NAMES = ["a", "b", "c", "outside"];
const DECLARES = ["bind", "declare", "closure", "destructure", "nested"];

/** The block's source in one spelling, or `undefined` if it has no labelled twin. */
export function printBlock(block, monad, labelled, dictionary) {
  const spelling = { labelled, dictionary, usedYield: false, count: 0 };
  const scope = {
    monad,
    spelling,
    variables: [{ name: "outside", label: "outside", kind: "const" }],
    targets: [],
  };
  // So that assignments and closures have a variable from the start.
  const first = { type: "declare", pick: 2, form: 1, value: { type: "number", pick: 1 } };
  const text = printFunction([first, ...block.body], scope, (end) => {
    if (block.last)
      return labelled
        ? `_: ${printSource(block.last, end)};`
        : `return yield* $(${printSource(block.last, end)});`;
    // The closure is called only when every branch has run.
    const values = end.variables.map(({ name, kind }) =>
      kind === "function" ? `${name}()` : name,
    );
    const later = end.variables.filter(({ kind }) => kind !== "function").map(({ name }) => name);
    return `${labelled ? "pure:" : "return"} [${values}, () => [${later}]];`;
  });
  return labelled && spelling.usedYield ? undefined : text;
}

function printFunction(body, scope, last) {
  const head = scope.spelling.labelled ? "() =>" : "function* ($)";
  return `${scope.monad.async ? "async " : ""}${head} {\n${printList(body, { ...scope, targets: [] }, last)}\n}`;
}

function printList(statements, outer, last = () => "") {
  // A name that these braces declare is out of reach until it has been.
  const own = new Set(
    statements.filter(({ type }) => DECLARES.includes(type)).map(({ pick }) => choose(NAMES, pick)),
  );
  const visible = outer.variables.filter(({ label }) => !own.has(label));
  const scope = { ...outer, variables: visible, hoisted: [], declared: new Map() };
  scope.mayRebind = !statements.some(({ type }) => type === "closure");
  const lines = statements.map((statement) => printStatement(statement, scope));
  return [...lines, ...scope.hoisted, last(scope)].join("\n");
}

function declare(scope, pick, kind, isBind) {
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

function printBind(scope, pick, source) {
  const name = declare(scope, pick, "const", true);
  if (!scope.spelling.labelled) return `const ${name} = yield* $(${source});`;
  return pick < 4 ? `${name}: ${source};` : `${name}: for (const _ of ${source});`;
}

function printStatement(node, scope) {
  const { spelling, monad } = scope;
  const value = (inner, at = scope) => `(${printValue(inner, at)})`;
  const braces = (body, at = scope) => `{\n${printList(body, at)}\n}`;
  switch (node.type) {
    case "log":
      return `log(${value(node.value)});`;
    case "bind":
      return printBind(scope, node.pick, printSource(node.source, scope));
    case "declare": {
      const init = value(node.value);
      if (node.form !== 7)
        return `${node.form ? "let" : "const"} ${declare(scope, node.pick, node.form ? "let" : "const")} = ${init};`;
      scope.variables = [...scope.variables, { name: `v${++spelling.count}`, kind: "let" }];
      return `var v${spelling.count} = ${init};`;
    }
    case "assign":
      return `${printValue({ ...node, type: "assignment" }, scope)};`;
    case "guard": {
      const test = `${value(node.value)} % 3 !== 1`;
      if (!monad.guards) return `log(${test});`;
      return spelling.labelled ? `guard: ${test};` : `yield* $.guard(${test});`;
    }
    case "closure": {
      const body = value(node.value, { ...scope, inClosure: true });
      const name = declare(scope, node.pick, "function");
      if (node.form % 2) return `const ${name} = () => ${body};`;
      scope.hoisted.push(`function ${name}() { return ${body}; }`);
      return "";
    }
    case "destructure": {
      const [a, b] = [value(node.a), value(node.b)];
      const name = declare(scope, node.pick, "let");
      const rest = `rest${++spelling.count}`;
      return node.form % 2
        ? `let [, ${name} = ${a}] = counted(${b});`
        : `let { [(${a}, ${node.form ? '"n"' : '"missing"'})]: ${name} = ${b}, ...${rest} } = spy(2); log(${rest});`;
    }
    case "exit":
      return `if (${value(node.test)} % 2) { ${printExit(node, scope)} }`;
    case "if":
      return `if (${value(node.test)} % 2) ${braces(node.body)}${node.otherwise.length > 0 ? ` else ${braces(node.otherwise)}` : ""}`;
    case "loop": {
      const turns = `turns${++spelling.count}`;
      return `let ${turns} = 0;\n${withLabel(scope, "loop", (inner) => printLoop(node, inner, turns))}`;
    }
    case "switch":
      return withLabel(scope, "switch", (inner) => {
        const heads = ["case 0", `case ${value(node.test)}`, "default"];
        const cases = node.cases.map(
          (body, i) =>
            `${choose(heads, i + node.pick)}: ${braces(body, inner)}${(node.pick >> i) & 1 ? "" : " break;"}`,
        );
        return `switch (${value(node.value)} % 3) {\n${cases.join("\n")}\n}`;
      });
    case "braces":
      return withLabel(scope, "braces", (inner) => braces(node.body, inner));
    case "try": {
      // Only the short-circuit monads can bind under `try`.
      const plain = (body) =>
        monad.catches ? body : body.filter(({ type }) => /^(log|assign|exit|guard)$/.test(type));
      const inner = monad.catches ? scope : { ...scope, inClosure: true };
      const [body, handler, finalizer] = [node.body, node.handler, node.finalizer].map((part) =>
        braces(plain(part), inner),
      );
      return `try ${body} catch (error) { if (typeof error !== "number") throw error; ${handler} } finally ${finalizer}`;
    }
    case "nested": {
      const block = printFunction(
        node.body,
        { ...scope, variables: scope.variables.map((variable) => forNested(variable, monad)) },
        (end) => `return ${value(node.value, end)};`,
      );
      return printBind(scope, node.pick, `mdo(${spelling.dictionary}, ${block})`);
    }
  }
}

/**
 * The driver cannot be the oracle for a nested block that writes an outer variable, since a replay
 * repeats the write; nor for one that reads it after the first branch has changed it.
 */
function forNested(variable, monad) {
  const changes = variable.kind === "let" || variable.isVar;
  const isHidden = variable.kind === "function" || (monad.branches && changes);
  return { ...variable, name: isHidden ? "one" : variable.name, kind: "const" };
}

function printExit(node, scope) {
  const target = choose(scope.targets, node.pick);
  if (target && node.form < 5) {
    const keyword = target.kind === "loop" && node.form % 2 ? "continue" : "break";
    if (target === scope.targets.at(-1) && target.kind !== "braces") return `${keyword};`;
    target.used = true;
    return `${keyword} ${target.label};`;
  }
  if (node.form === 6 && node.pick < 3) return `throw ${node.pick};`;
  if (node.form !== 7 || scope.inClosure) return `return (${printValue(node.value, scope)});`;
  const source = printSource(node.source, scope);
  return scope.spelling.labelled ? `last: ${source}; return last;` : `return yield* $(${source});`;
}

function withLabel(scope, kind, print) {
  const target = { kind, label: `label${++scope.spelling.count}` };
  const text = print({ ...scope, targets: [...scope.targets, target] });
  return target.used ? `${target.label}: ${text}` : text;
}

function printLoop(node, scope, turns) {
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
    default:
      return `do ${body("key")} while (${a} !== 3 && ${turns}++ < 2);`;
  }
}
