import { declare, NAMES, printBind, printEarlyRead } from "./print-declarations.mjs";
import { choose, printSource, printValue } from "./print-expression.mjs";
import { printExit, printLoop, withLabel } from "./print-jumps.mjs";

const DECLARES = ["bind", "declare", "closure", "destructure", "nested"];
const BARE = ["log", "assign", "guard", "exit", "if", "loop", "try", "keep", "early"];

/** The block's source in one spelling, or `undefined` if it has no labelled twin. */
export function printBlock(block, monad, labelled, dictionary) {
  const spelling = { labelled, usedYield: false, count: 0 };
  const scope = {
    monad,
    dictionary,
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
      return `let ${turns} = 0;\n${withLabel(scope, "loop", (inner) => printLoop(node, inner, turns, printList))}`;
    }
    case "switch":
      return withLabel(scope, "switch", (inner) => {
        const heads = ["case 0", `case ${value(node.test)}`, "default"];
        // With no braces, the cases share one scope, so they declare none of the common names.
        const isBare = (body) => node.form && body.every(({ type }) => BARE.includes(type));
        const clause = (body) => (isBare(body) ? printList(body, inner) : braces(body, inner));
        const cases = node.cases.map(
          (body, i) =>
            `${choose(heads, i + node.pick)}: ${clause(body)}${(node.pick >> i) & 1 ? "" : " break;"}`,
        );
        return `switch (${value(node.value)} % 3) {\n${cases.join("\n")}\n}`;
      });
    case "braces":
      return withLabel(scope, "braces", (inner) => braces(node.body, inner));
    case "try":
      return printTry(node, scope);
    case "using": {
      if (!monad.catches || node.form < 4) return `log(${value(node.value)});`;
      const keyword = monad.async && node.form % 2 ? "await using" : "using";
      return `${keyword} held${++spelling.count} = resource(${value(node.value)});`;
    }
    case "keep": {
      // The closure is called when the block is over, and must see its own round's variables.
      const body = value(node.value, { ...scope, inClosure: true });
      return monad.branches ? `log(${body});` : `keep(() => ${body});`;
    }
    case "early":
      return printEarlyRead(node, scope);
    case "nested":
      return printBind(scope, node.pick, printNested(node, scope));
  }
}

function printTry(node, outer) {
  // Where no bind may stand under `try`, guards and jumps still may.
  const { catches } = outer.monad;
  const scope = { ...outer, inTry: true, inClosure: !catches };
  const allowed = ({ type }) => catches || /^(log|assign|exit|guard)$/.test(type);
  const braces = (body, at = scope) => `{\n${printList(body.filter(allowed), at)}\n}`;

  const name = choose(NAMES, node.pick);
  const others = scope.variables.filter(({ label }) => label !== name);
  const caught = { ...scope, variables: [...others, { name, label: name, kind: "let" }] };
  const handler = () =>
    node.pick < 6
      ? `catch (${name}) { ${name} = caught(${name}); ${braces(node.handler, caught)} }`
      : `catch { log("catch"); ${braces(node.handler)} }`;
  const finalizer = () => `finally { log("finally"); ${braces(node.finalizer)} }`;
  const clauses = choose([[handler], [finalizer], [handler, finalizer]], node.form);
  return `try ${braces(node.body)} ${clauses.map((clause) => clause()).join(" ")}`;
}

/** A block in the same monad, perhaps inside one of its operations, or in the monad underneath. */
function printNested(node, outer) {
  const { below, wrappers } = outer.monad;
  const scope = {
    ...outer,
    variables: outer.variables.map((variable) => forNested(variable, outer.monad)),
    ...(below && node.form < 3 && { monad: below, dictionary: below.dictionary }),
  };
  const last = (end) => `return (${printValue(node.value, end)});`;
  const block = `mdo(${scope.dictionary}, ${printFunction(node.body, scope, last)})`;
  return node.form > 5 && wrappers.length > 0 ? choose(wrappers, node.form)(block) : block;
}

/**
 * Where binds branch the driver is the oracle, and cannot be for a nested block that writes an outer
 * variable, since a replay repeats the write; nor for one that reads it after a branch has changed it.
 */
function forNested(variable, monad) {
  if (!monad.branches || variable.kind === "key") return variable;
  const isHidden = variable.kind === "function" || variable.kind === "let" || variable.isVar;
  return { ...variable, name: isHidden ? "one" : variable.name, kind: "const" };
}
