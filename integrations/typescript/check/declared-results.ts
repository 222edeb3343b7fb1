// The type of a call takes inference, which TypeScript 7 has to repeat for our questions. The type that
// its function declares is much cheaper, and most often shows that there is nothing to report.
import type TS from "typescript";
import { CALL_SIGNATURE } from "../syntax/compiler.js";
import type { CheckedFile } from "./checked-file.js";
import { isAction, isOutcome } from "./values.js";

/** False only if `node` calls a function that cannot give a type that passes `test`. */
export function mayGive(
  file: CheckedFile,
  node: TS.Node,
  test: (type: TS.Type) => boolean,
): boolean {
  const { ts, types } = file;
  if (!ts.isCallExpression(node)) return true;
  const signatures = types.getSignaturesOfType(
    types.getTypeAtLocation(node.expression),
    CALL_SIGNATURE,
  );
  const results = signatures.map((signature) => types.getReturnTypeOfSignature(signature));
  return results.length === 0 || results.some(test);
}

/** False if no value of the type is an object, whatever its type parameters stand for. */
export function mayBeObject({ ts, types }: CheckedFile, type: TS.Type): boolean {
  const { Object, Intersection, Instantiable } = ts.TypeFlags;
  return types.membersOf(type).some(({ flags }) => flags & (Object | Intersection | Instantiable));
}

/** False if binding a value of the type gives no object, as with a `Task<void>` or an `err`. */
export function mayHoldObject(file: CheckedFile, type: TS.Type): boolean {
  const { types } = file;
  return types.membersOf(type).some((member) => {
    const slot = isAction(file, member) ? "~value" : isOutcome(file, member) ? "value" : undefined;
    if (!slot) return true;
    const held = types.getPropertyOfType(member, slot);
    return !!held && mayBeObject(file, types.getTypeOfSymbol(held));
  });
}
