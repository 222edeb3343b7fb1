import { mdo } from "monadic.macro";
import { Identity, Seq, StateT } from "monadic.macro/runtime";
import { expect, test } from "vitest";

const Box = { pure: (value) => ({ value }), flatMap: (m, f) => f(m.value) };
const tryWith = (body) => body();
const tryFinally = (body, finalizer) => {
  try {
    return body();
  } finally {
    finalizer();
  }
};

const catching = (M, m = M.pure(1)) =>
  mdo(M, () => {
    try {
      _: m;
    } catch {
      return 0;
    }
  });
const overriding = (M, m) =>
  mdo(M, () => {
    try {
      _: m();
    } finally {
      // eslint-disable-next-line no-unsafe-finally
      return "replaced";
    }
  });
const waiting = (M) =>
  mdo(M, async () => {
    pure: await 1;
  });

test.each([
  [() => catching(Box), /catch around a bind needs tryWith/],
  [() => catching({ ...Box, tryFinally }), /needs tryWith/],
  [() => catching(StateT(Box)), /needs tryWith/],
  [() => overriding({ ...Box, tryWith }), /finally around a bind needs tryFinally/],
  [() => overriding({ ...Box, tryFinally }, () => JSON.parse("")), /jump out of finally.*tryWith/],
  [() => catching(Seq), /branch in Seq.*bracket/],
  [() => catching(StateT(Seq)), /branch in StateT\(Seq\)/],
  [
    () => catching({ pure: (v) => [v], flatMap: (m, f) => m.flatMap(f), tryWith }, [1, 2]),
    /second value.*try/,
  ],
  [() => waiting(Box), /a stack over Task.*immediate: true/],
  [() => waiting(Identity), /not Identity/],
])("a dictionary that lacks what a block needs is told what: %#", (run, message) =>
  expect(run).toThrow(message),
);

test("tryFinally alone lets a jump replace a value", () => {
  expect(overriding({ ...Box, tryFinally }, () => Box.pure(1))).toEqual(Box.pure("replaced"));
});
