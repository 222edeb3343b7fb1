// In these files, `^ text` marks the column of a report on the line above, and `^? text` a hover.
import { type Reader, Result, type Task } from "monadic.macro/runtime";

export interface User {
  name: string;
  email?: string;
}
export declare function findUser(id: string): Result<User, "missing">;
export declare function parse(text: string): Result<number, "nan">;
export declare function save(value: unknown): Result<number, "full">;
export declare function fetchUser(id: string): Promise<Result<User, "offline">>;
export declare const port: Reader<{ port: number }, number>;
export declare const host: Reader<{ host: string }, string>;
export declare const tick: Task<number>;

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
/** Compiles only if the value has exactly the type named. */
export declare function is<Expected>(): <Actual>(
  value: Actual,
  ...wrong: Same<Actual, Expected> extends true ? [] : [never]
) => void;

is<Result<number, never>>()(Result.ok(1));
  is<Result<string, never>>()(Result.ok(1));
//^ Expected 2 arguments
