import * as EffectIterable from "effect/Iterable";
import { from } from "ix/iterable";
import { filter, flatMap, map } from "ix/iterable/operators";
import { monadic } from "monadic.macro";

const xs = Array.from({ length: 600 }, (_, i) => i);
const ys = Array.from({ length: 600 }, (_, i) => i + 1);

function read(items) {
  let sum = 0;
  for (const item of items) sum += item;
  return sum;
}

export const typed = () =>
  read(
    monadic(function* ($) {
      const x = yield* $(xs);
      const y = yield* $(ys);
      yield* $.guard((x + y) % 2 === 0);
      return x + y;
    }),
  );

export const labelled = () =>
  read(
    monadic(() => {
      x: xs;
      y: ys;
      guard: (x + y) % 2 === 0;
      pure: x + y;
    }),
  );

export const peers = {
  "labelled, .reduce()": () =>
    monadic(() => {
      x: xs;
      y: ys;
      guard: (x + y) % 2 === 0;
      pure: x + y;
    }).reduce((sum, item) => sum + item, 0),
  "hand-written for…of"() {
    let sum = 0;
    for (const x of xs) for (const y of ys) if ((x + y) % 2 === 0) sum += x + y;
    return sum;
  },
  "Array.flatMap": () =>
    read(xs.flatMap((x) => ys.filter((y) => (x + y) % 2 === 0).map((y) => x + y))),
  "iterator helpers": () =>
    read(
      xs.values().flatMap((x) =>
        ys
          .values()
          .filter((y) => (x + y) % 2 === 0)
          .map((y) => x + y),
      ),
    ),
  "effect/Iterable": () =>
    read(
      EffectIterable.flatMap(xs, (x) =>
        EffectIterable.map(
          EffectIterable.filter(ys, (y) => (x + y) % 2 === 0),
          (y) => x + y,
        ),
      ),
    ),
  IxJS: () =>
    read(
      from(xs).pipe(
        flatMap((x) =>
          from(ys).pipe(
            filter((y) => (x + y) % 2 === 0),
            map((y) => x + y),
          ),
        ),
      ),
    ),
};
