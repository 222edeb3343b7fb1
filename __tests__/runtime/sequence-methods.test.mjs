// A row of the runtime's table has a rule, and may have a sink that stands for it.
import { AsyncSeq, Seq } from "monadic.macro/runtime";
import { expect, test } from "vitest";
import { RULES } from "../../dist/runtime/sequences/shared/methods.mjs";

async function iterated(m) {
  const items = [];
  for await (const item of m) items.push(item);
  return items;
}

// Every order of three truthy and falsy results. Each is also a source, as `flatMap` needs.
const RESULTS = [0, 1, 2, 3, 4, 5, 6, 7].map((bits) =>
  [1, 2, 4].map((bit) => (bits & bit ? "xy" : "")),
);

test.each(Object.keys(RULES))("%s does the same however it is read", async (kind) => {
  for (const results of RESULTS) {
    async function outcome(S, read) {
      const calls = [];
      const f = (item, index) => (calls.push([item, index]), results[index]);
      return [await read(S.from("abc").pipe(kind, f)), calls];
    }
    const walked = await outcome(Seq, iterated);
    expect(await outcome(Seq, (m) => m.toArray())).toEqual(walked);
    expect(await outcome(AsyncSeq, iterated)).toEqual(walked);
    expect(await outcome(AsyncSeq, (m) => m.toArray())).toEqual(walked);
  }
});
