type Same<A, B> =
  (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** `typeOf(value).is<T>()` compiles only if `value` has exactly the type `T`. */
declare function typeOf<Actual>(value: Actual): {
  is<Expected>(
    this: Same<Actual, Expected> extends true ? unknown : { expected: Expected; actual: Actual },
  ): void;
};

/** Some value of the type `T`. */
declare function given<T>(): T;
