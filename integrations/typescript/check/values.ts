// Tells from a type what kind of value it is. Each test is false where the type leaves room for doubt.
import type TS from "typescript";
import { CALL_SIGNATURE } from "../syntax/compiler.js";
import type { CheckedFile } from "./checked-file.js";

export function hasMember({ types }: CheckedFile, type: TS.Type, name: string): boolean {
  return types.getPropertyOfType(type, name) !== undefined;
}

/** A value of Reader, Writer, State, IO, Task or a stack. */
export function isAction(file: CheckedFile, type: TS.Type): boolean {
  return hasMember(file, type, "~value");
}

/** A Result or an Option of the runtime's, or a Result of neverthrow's. */
export function isOutcome(file: CheckedFile, type: TS.Type): boolean {
  const { types } = file;
  return types.membersOf(type).every((member) => {
    const symbol = types.symbolOf(member);
    if (!symbol) return false;
    const isOurs = /\/runtime\/(result|option)\.d\./.test(types.fileOf(symbol));
    const tags = isOurs ? ["ok", "some"] : ["isOk"];
    const isTagged = tags.some((tag) => hasMember(file, member, tag));
    const isDictionary = isTagged && isOurs && hasMember(file, member, "flatMap");
    return isTagged && !isDictionary && (isOurs || hasMember(file, member, "_unsafeUnwrap"));
  });
}

export function isPromise(file: CheckedFile, type: TS.Type): boolean {
  return hasMember(file, type, "then");
}

/** The types of the items of an array or a tuple. Any other type has none. */
export function itemsOf({ types }: CheckedFile, type: TS.Type): TS.Type[] {
  return types.membersOf(type).flatMap((member) =>
    types.isArrayType(member) || types.isTupleType(member)
      ? // The cast is safe: arrays and tuples are references to generic types.
        types
          .getTypeArguments(member as TS.TypeReference)
          .map((item) => types.getNonNullableType(item))
      : [],
  );
}

/** An action, or an array that holds some. */
export function holdsAction(file: CheckedFile, type: TS.Type): boolean {
  return isAction(file, type) || itemsOf(file, type).some((item) => isAction(file, item));
}

/** The type of `node`. The `undefined` that `?.` adds is left out. Any other is a sign of a lookup. */
export function typeOfValue({ ts, types }: CheckedFile, node: TS.Expression): TS.Type {
  const type = types.getTypeAtLocation(node);
  const chain = ts.isAwaitExpression(node) ? node.expression : node;
  return ts.isOptionalChain(chain) ? types.getNonNullableType(type) : type;
}

/** What a function of this type returns, or what its promise gives. */
export function resultOfCalling({ types }: CheckedFile, type: TS.Type): TS.Type | undefined {
  const [signature] = types.getSignaturesOfType(type, CALL_SIGNATURE);
  return signature && types.getAwaitedType(types.getReturnTypeOfSignature(signature));
}
