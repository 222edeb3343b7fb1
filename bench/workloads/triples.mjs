import { createRequire } from "node:module";
import * as EffectIterable from "effect/Iterable";
import { from, range as ixRange } from "ix/iterable";
import { filter, flatMap, map } from "ix/iterable/operators";
import { monadic } from "monadic.macro";
import { range } from "monadic.macro/runtime";

const N = 120;
const burrido = createRequire(import.meta.url)("burrido").default;
const list = burrido({ pure: (x) => [x], bind: (xs, f) => xs.flatMap((x) => f(x)) });

function upTo(start, end) {
  const numbers = [];
  for (let n = start; n < end; n++) numbers.push(n);
  return numbers;
}

function* counting(start, end) {
  for (let n = start; n < end; n++) yield n;
}

function read(triples) {
  let sum = 0;
  for (const [a, b, c] of triples) sum += a + b + c;
  return sum;
}

export const typed = () =>
  read(
    monadic(function* ($) {
      const c = yield* $(range(1, N));
      const b = yield* $(range(1, c));
      const a = yield* $(range(1, b));
      yield* $.guard(a * a + b * b === c * c);
      return [a, b, c];
    }),
  );

export const labelled = () =>
  read(
    monadic(() => {
      c: range(1, N);
      b: range(1, c);
      a: range(1, b);
      guard: a * a + b * b === c * c;
      pure: [a, b, c];
    }),
  );

const effectRange = (start, end) => (start < end ? EffectIterable.range(start, end - 1) : []);

export const peers = {
  "hand-written loops"() {
    const triples = [];
    for (let c = 1; c < N; c++)
      for (let b = 1; b < c; b++)
        for (let a = 1; a < b; a++) if (a * a + b * b === c * c) triples.push([a, b, c]);
    return read(triples);
  },
  "Array.flatMap": () =>
    read(
      upTo(1, N).flatMap((c) =>
        upTo(1, c).flatMap((b) =>
          upTo(1, b)
            .filter((a) => a * a + b * b === c * c)
            .map((a) => [a, b, c]),
        ),
      ),
    ),
  "iterator helpers": () =>
    read(
      counting(1, N).flatMap((c) =>
        counting(1, c).flatMap((b) =>
          counting(1, b)
            .filter((a) => a * a + b * b === c * c)
            .map((a) => [a, b, c]),
        ),
      ),
    ),
  "effect/Iterable": () =>
    read(
      EffectIterable.flatMap(effectRange(1, N), (c) =>
        EffectIterable.flatMap(effectRange(1, c), (b) =>
          EffectIterable.map(
            EffectIterable.filter(effectRange(1, b), (a) => a * a + b * b === c * c),
            (a) => [a, b, c],
          ),
        ),
      ),
    ),
  IxJS: () =>
    read(
      from(ixRange(1, N - 1)).pipe(
        flatMap((c) =>
          from(ixRange(1, c - 1)).pipe(
            flatMap((b) =>
              from(ixRange(1, b - 1)).pipe(
                filter((a) => a * a + b * b === c * c),
                map((a) => [a, b, c]),
              ),
            ),
          ),
        ),
      ),
    ),
  burrido: () =>
    read(
      list.Do(function* () {
        const c = yield upTo(1, N);
        const b = yield upTo(1, c);
        const a = yield upTo(1, b);
        yield a * a + b * b === c * c ? [true] : [];
        return [a, b, c];
      }),
    ),
};
