// The thin layer over the checkers of TypeScript 6 and 7. Every check is written against it.
import type TS from "typescript";
import type { Compiler } from "../syntax/compiler.js";

/** The methods that are alike in both. */
export const SHARED_METHODS = [
  "getAwaitedType",
  "getBaseConstraintOfType",
  "getNonNullableType",
  "getPropertyOfType",
  "getResolvedSignature",
  "getReturnTypeOfSignature",
  "getSignaturesOfType",
  "getTypeArguments",
  "getTypeAtLocation",
  "getTypeOfSymbol",
  "isArrayType",
  "isTupleType",
  "isTypeAssignableTo",
] as const;

/** Of a type, a symbol or a signature, read only `flags`. The rest differs between the two. */
export interface Types extends Pick<TS.TypeChecker, (typeof SHARED_METHODS)[number]> {
  /** The members of a union, or else the type alone. */
  membersOf(type: TS.Type): readonly TS.Type[];
  symbolOf(type: TS.Type): TS.Symbol | undefined;
  parametersOf(signature: TS.Signature): readonly TS.Symbol[];
  /** The path of the file that declares it, or "". */
  fileOf(declared: TS.Symbol | TS.Signature): string;
}

/** For TypeScript 5.9 and 6. `command/native/types.ts` does the same for 7. */
export function typesOf(ts: Compiler, checker: TS.TypeChecker): Types {
  return {
    ...checker,
    // The cast is safe: the flag says that it is a union.
    membersOf: (type) => (type.flags & ts.TypeFlags.Union ? (type as TS.UnionType).types : [type]),
    symbolOf: ({ symbol }) => symbol,
    parametersOf: ({ parameters }) => parameters,
    fileOf(declared) {
      const node = "parameters" in declared ? declared.declaration : declared.declarations?.[0];
      return ts.findAncestor(node, ts.isSourceFile)?.fileName ?? "";
    },
  };
}
