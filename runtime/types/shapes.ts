// A shape is an array, a tuple or a record of monadic values.

/** The constraint on a shape `S` of `M`s. The `[]` has an array literal read as a tuple. */
export type Shape<S, M> = readonly M[] | readonly [] | (object & { readonly [K in keyof S]: M });

/**
 * The shape that `S` stands for: itself, or an array if it is some other iterable. The test asks first
 * for a shape, and asks inside an object, so that it resolves for `any` and for a generic record.
 */
export type Listed<S> = S extends unknown
  ? { shape: S } extends { shape: readonly unknown[] | NotIterable }
    ? S
    : S extends AsyncIterable<infer M> | Iterable<infer M>
      ? M[]
      : S
  : never;

type NotIterable = object & { [Symbol.iterator]?: never; [Symbol.asyncIterator]?: never };

export type MemberOf<S> = S extends readonly unknown[] ? S[number] : Required<S>[keyof S];

export type NonEmpty<T> = readonly [T, ...T[]];

/** `A[]` if every element of the tuple `T` has the same type `A`, and otherwise `T`. */
export type ArrayIfAlike<T> = T extends readonly (infer A)[]
  ? { [K in keyof T]: A } extends T
    ? A[]
    : T
  : never;
