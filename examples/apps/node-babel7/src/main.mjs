import { mdo, monadic } from "monadic.macro";
import { range, Result, State } from "monadic.macro/runtime";

const pairs = (xs) =>
  monadic(() => {
    x: for (const _ of xs);
    y: range(x);
    guard: y !== 1;
    pure: () => `${x}${y}`;
  });

const words = monadic(() => {
  let word = "";
  for (const letters of new Set(["ab", "01"])) {
    letter: letters;
    word += letter;
  }
  pure: word;
});

const counted = mdo(State, function* ($) {
  for (let i = 0; i < 3; i++) yield* $(State.modify((n) => n + i));
  return [0, ...(yield* $(State.gets((n) => [n])))].concat(yield* $(State.get()));
});

const doubled = (source) =>
  mdo(Result, async function* ($) {
    return 2 * (yield* $(Promise.resolve(source)));
  });

async function* pages() {
  yield [1, 2];
  yield [3];
}

const ids = monadic(async () => {
  page: for await (const _ of pages());
  id: page;
  pure: await id;
});

async function main() {
  const results = [
    [...pairs(new Set([1, 3]))].map((read) => read()),
    words.toArray(),
    State.run(counted, 10),
    await doubled(Result.ok(21)),
    await doubled(Result.err("no")),
    await ids.toArray(),
  ];
  console.log(JSON.stringify(results));
}

main();
