import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { BASES, build, observe, stack, TRANSFORMERS } from "./monads.mjs";
import { tree } from "./trees.mjs";

const MONADS = [
  ...Object.entries(BASES),
  ...Object.keys(TRANSFORMERS).flatMap((name) =>
    ["Seq", "Option", "Task"].map((base) => [`${name}(${base})`, stack([name], base)]),
  ),
  ["StateT(ResultT(WriterT(Seq)))", stack(["StateT", "ResultT", "WriterT"], "Seq")],
];

describe.each(MONADS)("%s", (_, monad) => {
  const { M } = monad;
  const law = (name, sides) =>
    test(name, () =>
      fc.assert(
        fc.asyncProperty(tree, tree, tree, fc.nat(5), async (a, b, c, n) => {
          const [f, g] = [b, c].map((part) => (value) => build(monad, part, value));
          const [left, right] = sides({ m: build(monad, a), f, g, n });
          expect(await observe(monad, left)).toEqual(await observe(monad, right));
        }),
        { seed: 1, numRuns: 25 },
      ),
    );

  law("left identity", ({ f, n }) => [M.flatMap(M.pure(n), f), f(n)]);
  law("right identity", ({ m }) => [M.flatMap(m, M.pure), m]);
  law("associativity", ({ m, f, g }) => [
    M.flatMap(M.flatMap(m, f), g),
    M.flatMap(m, (a) => M.flatMap(f(a), g)),
  ]);
  if (M.map)
    law("map is flatMap and pure", ({ m }) => [
      M.map(m, (a) => a + 1),
      M.flatMap(m, (a) => M.pure(a + 1)),
    ]);
  if (M.defer) law("defer changes nothing", ({ m }) => [M.defer(() => m), m]);
  if (M.empty) law("empty ends a chain", ({ f }) => [M.flatMap(M.empty(), f), M.empty()]);
  if (M.empty && M.plus) {
    law("empty is plus's left identity", ({ m }) => [M.plus(M.empty(), m), m]);
    law("empty is plus's right identity", ({ m }) => [M.plus(m, M.empty()), m]);
  }
  if (M.plus)
    law("plus is associative", ({ m, f, g, n }) => [
      M.plus(M.plus(m, f(n)), g(n)),
      M.plus(m, M.plus(f(n), g(n))),
    ]);
});
