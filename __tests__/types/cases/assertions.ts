// The other files prove nothing unless `is` can fail.

// @ts-expect-error a subtype
typeOf(given<1>()).is<number>();
// @ts-expect-error a supertype
typeOf(given<unknown[]>()).is<number[]>();
// @ts-expect-error any
typeOf(JSON.parse("")).is<number>();
// @ts-expect-error never
typeOf(given<never[]>()).is<number[]>();

export function generic<A, B>(a: A, b: B) {
  // @ts-expect-error another type parameter
  typeOf(a).is<typeof b>();
  return b;
}
