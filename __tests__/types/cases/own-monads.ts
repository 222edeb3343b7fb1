import { mdo } from "monadic.macro";
import { forM, type Monad, type MonadType, Option, StateT } from "monadic.macro/runtime";

export interface Parser<A> {
  parse(text: string): [A, string][];
}
export interface ParserType extends MonadType {
  type: Parser<this["value"]>;
}

export const Parser: Monad<ParserType, "empty"> = {
  pure: (value) => ({ parse: (text) => [[value, text]] }),
  flatMap: (m, f) => ({
    parse: (text) =>
      m
        .parse(text)
        .slice(0, 1)
        .map(([value, rest]) => f(value).parse(rest)[0]),
  }),
  empty: () => ({ parse: () => [] }),
};

const digit = mdo(Parser, function* ($) {
  const char = yield* $(given<Parser<string>>());
  typeOf(char).is<string>();
  yield* $.guard(/\d/.test(char));
  // @ts-expect-error another monad
  yield* $(Option.some(1));
  return Number(char);
});
typeOf(digit).is<Parser<number>>();
typeOf(forM(Parser, [1], () => digit)).is<Parser<number[]>>();

export const Counting = StateT(Parser);
const counted = mdo(Counting, function* ($) {
  yield* $.guard(yield* $(Counting.get<number>()));
  return yield* $(Counting.lift(digit));
});
typeOf(Counting.run(counted, 0)).is<Parser<[number, number]>>();

const Plain: Monad<ParserType> = Parser;
mdo(Plain, function* ($) {
  // @ts-expect-error its type has no empty
  yield* $.guard(true);
});

// @ts-expect-error empty is promised but missing
export const Incomplete: Monad<ParserType, "empty"> = Plain;

type Job<R, E, A> = (env: R) => { done: A } | { failed: E };
interface JobType extends MonadType {
  type: Job<this["env"], this["error"], this["value"]>;
}
const Job: Monad<JobType> = {
  pure: (done) => () => ({ done }),
  flatMap: (m, f) => (env) => {
    const outcome = m(env);
    return "done" in outcome ? f(outcome.done)(env) : outcome;
  },
};
const job = mdo(Job, function* ($) {
  yield* $(given<Job<{ a: 1 }, "a", number>>());
  return yield* $(given<Job<{ b: 2 }, "b", string>>());
});
typeOf(job).is<Job<{ a: 1 } & { b: 2 }, "a" | "b", string>>();

const Undescribed = {
  pure: (value: unknown) => [value],
  flatMap: <A, B>(m: A[], f: (value: A) => B[]) => ([] as B[]).concat(...m.map(f)),
};
const undescribed = mdo(Undescribed, function* ($) {
  typeOf(yield* $([1])).is<unknown>();
  // @ts-expect-error no empty
  yield* $.guard(true);
});
typeOf(undescribed).is<unknown>();
mdo({ ...Undescribed, empty: () => [] }, function* ($) {
  yield* $.guard(true);
});
typeOf(forM(Undescribed, [1], (n) => [n])).is<unknown>();
typeOf(StateT(Undescribed).lift([1])).is<StateT<unknown, unknown, unknown>>();

typeOf(
  mdo({ ...Option }, function* ($) {
    return yield* $(Option.some(1));
  }),
).is<Option<number>>();

// @ts-expect-error no flatMap
mdo({ pure: Undescribed.pure }, () => {});

export function twice<F extends MonadType>(M: Monad<F>) {
  return StateT(M);
}
typeOf(twice(Option).run(twice(Option).get<number>(), 0)).is<Option<[number, number]>>();
