// A block's `this`, the guard that narrows, and a dictionary's optional members.
import { mdo, monadic } from "monadic.macro";
import {
  AsyncSeq,
  type Monad,
  type MonadType,
  Option,
  Result,
  Seq,
  StateT,
  Task,
} from "monadic.macro/runtime";

export class Till {
  private rate = 2;

  total(price: Result<number, "unpriced">) {
    const total = mdo(Result, this, function* ($) {
      return (yield* $(price)) * this.rate;
    });
    typeOf(total).is<Result<number, "unpriced">>();
    const later = mdo(Result, this, async function* ($) {
      // @ts-expect-error no such member
      void this.tax;
      return (yield* $(Promise.resolve(price))) * this.rate;
    });
    typeOf(later).is<Promise<Result<number, "unpriced">>>();
    typeOf(
      mdo(Seq, this, async function* ($) {
        return yield* $([this.rate]);
      }),
    ).is<AsyncSeq<number>>();
  }

  pair(): Task<[number, "a"]> {
    return mdo(Task, this, function* ($) {
      return [yield* $(Task.pure(this.rate)), "a"];
    });
  }
}

const narrowed = mdo(Option, function* ($) {
  const name = given<string | undefined>();
  if (!name) return yield* $.guard(false);
  typeOf(yield* $.guard(given<boolean>())).is<void>();
  typeOf(yield* $.guard(JSON.parse(""))).is<void>();
  return name;
});
typeOf(narrowed).is<Option<string>>();
typeOf(
  monadic(async function* ($) {
    const n = yield* $([1, null]);
    if (n === null) return yield* $.guard(false);
    return n;
  }),
).is<AsyncSeq<number>>();

interface MaybeType extends MonadType {
  type: this["value"][];
}
const Maybe: Monad<MaybeType, "immediate"> = {
  immediate: true,
  pure: (value) => [value],
  flatMap: (m, f) => (m.length ? f(m[0]) : []),
};
const maybe = mdo(Maybe, async function* ($) {
  return (yield* $(given<Promise<number[]>>())) + (yield* $([1]));
});
typeOf(maybe).is<Promise<number[]>>();
mdo(Maybe, function* ($) {
  // @ts-expect-error the block is not async
  yield* $(given<Promise<number[]>>());
});
// @ts-expect-error a transformer is not immediate
mdo(StateT(Maybe), async function* ($) {
  yield* $(StateT(Maybe).put(1));
});

const Undescribed = { immediate: true, pure: Maybe.pure, flatMap: Maybe.flatMap };
typeOf(
  mdo(Undescribed, async function* ($) {
    yield* $([1]);
  }),
).is<Promise<unknown>>();

interface ThunkType extends MonadType {
  type: () => this["value"];
}
const Thunk: Monad<ThunkType, "tryWith" | "tryFinally"> = {
  pure: (value) => () => value,
  flatMap: (m, f) => () => f(m())(),
  tryWith: (body, handler) => () => {
    try {
      return body()();
    } catch (error) {
      return handler(error)();
    }
  },
  tryFinally: (body, finalizer) => () => {
    try {
      return body()();
    } finally {
      finalizer()();
    }
  },
};
const [one, text] = [() => Thunk.pure(1), () => Thunk.pure("")];
typeOf(Thunk.tryWith(one, text)).is<() => number | string>();
typeOf(Thunk.tryFinally(one, text)).is<() => number>();
// @ts-expect-error the body is a thunk
Thunk.tryFinally(one(), text);

typeOf(given<Parameters<typeof monadic>>()).is<[block: () => unknown]>();
typeOf(given<ReturnType<typeof monadic>>()).is<Seq<unknown>>();
