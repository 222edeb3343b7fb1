// Turns the functions of an ordinary script into typed blocks that bind some of their expressions.
// Each bind gives back the value that it was handed, so the script must behave as before.
import { parse } from "acorn";
import { createRandom } from "../random.mjs";
import { ASYNC_HOSTS, HOSTS, PRELUDE } from "./hosts.mjs";

/** Keeps a long function under the compiler's limit on depth. */
const MAX_BINDS = 40;

const isFunction = ({ type }) => type.includes("Function");

function childrenOf(node) {
  // A shorthand property has its name twice, as key and as value.
  const fields = Object.entries(node).filter(([key]) => !(node.shorthand && key === "key"));
  return fields
    .flatMap(([key, field]) => [field].flat().map((child) => ({ key, child })))
    .filter(({ child }) => typeof child?.type === "string")
    .sort((a, b) => a.child.start - b.child.start);
}

const descendantsOf = (node) =>
  childrenOf(node).flatMap(({ child }) => [child, ...descendantsOf(child)]);

/** Whether JavaScript wants only the value of `child`: not a reference, a name or a receiver. */
function isPlainValue(child, key, parent) {
  if (!/Expression$|Literal$|^Identifier$/.test(child.type) || isFunction(child)) return false;
  if (/^(key|property)$/.test(key)) return parent.computed;
  if (/^(id|label|param|params|quasi|meta)$/.test(key) || parent.directive) return false;
  if (key === "left") return /^(Binary|Logical)/.test(parent.type);
  if (/^(callee|tag|object)$/.test(key) && continuesChain(child)) return false;
  if (/^(callee|tag)$/.test(key)) return !/^(Member|Chain)/.test(child.type);
  if (/^(delete|typeof|\+\+|--)$/.test(parent.operator) || parent.shorthand) return false;
  return !/^(ArrayPattern|RestElement|ChainExpression)$/.test(parent.type);
}

const continuesChain = (link) =>
  Boolean(link && (link.optional || continuesChain(link.object ?? link.callee)));

/** The functions of `source` whose bodies can move into a generator. */
export function functionsOf(source, isAsync) {
  const program = parse(source, { ecmaVersion: "latest" });
  const needsItsPlace = ({ type }) => type === "Super" || type === "MetaProperty";
  const functions = descendantsOf(program).filter(
    (node) =>
      isFunction(node) &&
      node.async === isAsync &&
      !node.generator &&
      node.body.type === "BlockStatement" &&
      node.params.every((parameter) => (parameter.left ?? parameter).type === "Identifier") &&
      // A function that wraps the whole module is of no interest.
      node.end - node.start < source.length / 2 &&
      !/(?<!\.)\barguments\b/.test(source.slice(node.start, node.end)) &&
      !descendantsOf(node).some(needsItsPlace),
  );
  return { program, functions };
}

/** `source` with each of `chosen` as a block. `blocks` has their text, and `binds` counts binds. */
export function rewrite(source, program, chosen, seed) {
  const blocks = [];
  let binds = 0;

  function printChildren(node, block) {
    let text = "";
    let position = node.start;
    for (const { key, child } of childrenOf(node)) {
      const isTarget = node.type === "Property" && key === "value" && block?.targets.has(node);
      const isBound = block && !isTarget && isPlainValue(child, key, node) && block.bindsNext();
      const printed = print(child, block);
      text += source.slice(position, child.start);
      text += isBound ? `(yield* $$bind(${block.host.give(`(${printed})`)}))` : printed;
      position = child.end;
    }
    return text + source.slice(position, node.end);
  }

  function print(node, block) {
    if (chosen.has(node)) return printAsBlock(node);
    return printChildren(node, isFunction(node) || node.type === "ClassBody" ? undefined : block);
  }

  function printAsBlock(node) {
    // Each function has its own stream, so that it reads the same whichever others are chosen.
    const random = createRandom(seed, node.start);
    const inside = descendantsOf(node.body);
    const mayBranch = !inside.some((inner) => isFunction(inner) || inner.type === "TryStatement");
    const host = random.oneOf(
      (node.async ? ASYNC_HOSTS : HOSTS).filter(({ branches }) => mayBranch || !branches),
    );
    const density = Math.min(random.oneOf([0.1, 0.3, 0.9]), (2 * MAX_BINDS) / inside.length);
    const block = {
      host,
      targets: new Set(inside.flatMap((n) => (n.type === "ObjectPattern" ? n.properties : []))),
      bindsNext: () => random.chance(density) && ++binds > 0,
    };

    const saved = node.params.map((parameter) => (parameter.left ?? parameter).name);
    const hasThis = inside.some(({ type }) => type === "ThisExpression");
    const body = print(node.body, block);
    // Parameters become the block's own variables, which is what a `var` of the same name expects.
    const text = `${source.slice(node.start, node.body.start)}{
${saved.map((name) => `const $${name} = ${name};`).join(" ")}
return ${host.run(`mdo(${host.dictionary}, ${hasThis ? "this, " : ""}${node.async ? "async " : ""}function* ($$bind) {
${saved.map((name) => `var ${name} = $${name};`).join(" ")}
${body.slice(1, -1)}
})`)};
}`;
    blocks.push(text);
    return text;
  }

  return { code: PRELUDE + printChildren(program), blocks, binds };
}
