// ESLint does not know that a label declares a name. In `x: xs; pure: x;` it takes the last `x` for
// an outer variable or an undefined global. This corrects its scopes, which all the rules share.
import type { Scope, SourceCode } from "eslint";
import { PLACEHOLDER } from "../../macro/labels/rules.js";
import { rangeOf, type Step } from "./steps.js";

interface BoundName {
  name: string;
  visibleIn: Step["visibleIn"];
}

export function boundNames(source: SourceCode, steps: Step[]): BoundName[] {
  return steps
    .filter(({ kind }) => kind === "bind")
    .flatMap((step) =>
      [step.statement.label, ...headVariables(source, step)]
        .filter(({ name }) => name !== PLACEHOLDER)
        .map(({ name }) => ({ name, visibleIn: step.visibleIn })),
    );
}

function headVariables({ scopeManager }: SourceCode, { loop }: Step): Scope.Variable[] {
  return loop ? scopeManager.getDeclaredVariables(loop.left) : [];
}

/** Detaches each read of a bound name from whatever ESLint resolved it to. Gives those reads. */
export function repairScopes(source: SourceCode, steps: Step[]): Scope.Reference[] {
  const reads: Scope.Reference[] = [];
  const hidden: [Scope.Reference, Scope.Variable][] = [];
  const bound = boundNames(source, steps);
  const declared = steps.flatMap((step) => headVariables(source, step));
  for (const variable of declared) Object.assign(variable, { eslintUsed: true });
  const placeholders = new Set(declared.filter(({ name }) => name === PLACEHOLDER));

  for (const reference of source.scopeManager.scopes.flatMap(({ references }) => references)) {
    const { identifier, resolved } = reference;
    if (reference.isWrite() && resolved?.identifiers.some((name) => name === identifier)) {
      continue;
    }
    if (identifier.name === PLACEHOLDER) {
      if (resolved && placeholders.has(resolved)) {
        resolveOutwards(reference, (variable) => !placeholders.has(variable));
      }
    } else if (bound.some((candidate) => isReadOf(candidate, reference))) {
      if (resolved) hidden.push([reference, resolved]);
      detach(reference);
      reads.push(reference);
    } else if (resolved && isOwnSource(reference, steps)) {
      resolveOutwards(reference, (variable) => variable !== resolved);
    }
  }
  for (const [read, outer] of hidden) shadowWithParameter(read, outer);
  return reads;
}

/**
 * A rule may look a variable up by name, find `const pattern = /a/` outside the block, and use that
 * value in a fix, although the bind `pattern:` hides it. This puts a fake parameter of that name in
 * the way, since no rule assumes the value of a parameter.
 */
function shadowWithParameter({ from, identifier }: Scope.Reference, outer: Scope.Variable): void {
  const definition = { type: "Parameter", name: identifier, node: from.block, parent: null };
  from.set.set(outer.name, Object.assign(Object.create(outer), { defs: [definition] }));
}

/**
 * True if the reference is to the bound name, and not to a variable that an inner scope declares.
 */
export function isReadOf(
  { name, visibleIn: [start, end] }: BoundName,
  { identifier, resolved }: Scope.Reference,
): boolean {
  const position = identifier.range?.[0] ?? -1;
  if (identifier.name !== name || position < start || position >= end) return false;
  return !resolved || rangeOf(resolved.scope.block)[0] < start;
}

/** In `_: for (const [x] of x);` the source sees the outer `x`, where JavaScript would see its own. */
function isOwnSource({ identifier, resolved }: Scope.Reference, steps: Step[]): boolean {
  const position = identifier.range?.[0] ?? -1;
  return steps.some(
    ({ loop }) => loop && resolved?.scope.block === loop && position >= rangeOf(loop.right)[0],
  );
}

function detach(reference: Scope.Reference): void {
  const remove = (list: Scope.Reference[]) =>
    list.includes(reference) && list.splice(list.indexOf(reference), 1);
  if (reference.resolved) remove(reference.resolved.references);
  for (let scope: Scope.Scope | null = reference.from; scope; scope = scope.upper) {
    remove(scope.through);
  }
  reference.resolved = null;
}

function resolveOutwards(
  reference: Scope.Reference,
  accepts: (variable: Scope.Variable) => boolean,
): void {
  detach(reference);
  for (let scope: Scope.Scope | null = reference.from; scope; scope = scope.upper) {
    const variable = scope.set.get(reference.identifier.name);
    if (variable && accepts(variable)) {
      reference.resolved = variable;
      variable.references.push(reference);
      return;
    }
    scope.through.push(reference);
  }
}
