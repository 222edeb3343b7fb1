// Random blocks seldom give many items with sources still open, which is where a consumer can differ.
import { expect, test, vi } from "vitest";
import { shortOrLong } from "../support/seeds.mjs";
import { consumerOf } from "./consumers.mjs";
import { compare } from "./harness.mjs";
import { buildWithBabel } from "./build.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

const joins = (block) => block.includes("while");

/** A block with a join point runs as a search even when fused. It then gives no item with `pure`. */
const isFused = (code, block) =>
  !(joins(block) ? /\b_M\.pure\(/ : /\b_(seq|asyncSeq|block)\(/).test(code);

/** A pattern is never fused. Nor is a search with a loop that reads it, or with a `flatMap`. */
const shouldFuse = (consumer, block) =>
  !consumer.startsWith("(([x, y])") && !(joins(block) && /outer:|\.flatMap/.test(consumer));

test.each([
  ["Seq", "function* ($) { const n = yield* $(counted(3)); return n + (yield* $(counted(2))); }"],
  [
    "Seq",
    "function* ($) { if ((yield* $(range(3))) === 1) return -1; return yield* $(counted(2)); }",
  ],
  [
    "Seq",
    "function* ($) { let n = yield* $(counted(2)); while (n < 3) n += yield* $(range(1, 3)); return n; }",
  ],
  [
    "async Seq",
    "async function* ($) { yield* $(later(3)); return (yield* $([1, 2])) + (yield* $(counted(1))); }",
  ],
  ...[
    "const x = yield* $(page(n)); yield* $.guard(seen(x) !== 4); return x % 3 ? x : promised(-x);",
    "return yield* $(page(n));",
    "let x = yield* $(n ? page(n) : later(2)); for (; x < 4; x++) if (x === n) return promised(x); return x;",
    "if (n === 1) return n; yield* $(counted(2)); return promised(n);",
  ].map((rest) => ["async Seq", `async function* ($) { const n = yield* $(later(3)); ${rest} }`]),
])("consumers agree, fused and not, on %s: %s", async (monad, block) => {
  const typed = `mdo(Seq, ${block})`;
  const seeds = Array.from({ length: shortOrLong(24, 200) }, (_, seed) => seed);
  for (const seed of seeds) {
    const consume = consumerOf(seed, monad !== "Seq");
    const sources = { monad, typed, fused: consume(typed), unfused: consume(`escaped(${typed})`) };
    const code = buildWithBabel(
      `const { mdo } = require("monadic.macro"); const { Seq, range } = require("monadic.macro/runtime"); ${sources.fused}`,
    );
    expect(isFused(code, block), consume("m")).toBe(shouldFuse(consume("m"), block));
    expect(await compare(sources, { ways: ["fused"] }), consume("m")).toBe("agreed");
    if (seed % 4 > 0) continue;
    // A returned block hands its items to a method. Read as any other source is, it yields them.
    const yielding = `${monad === "Seq" ? "Seq" : "require('monadic.macro/runtime').AsyncSeq"}.from(${typed})`;
    const returned = { ...sources, fused: sources.unfused, unfused: consume(yielding) };
    expect(await compare(returned, { ways: ["fused"] }), consume("returned")).toBe("agreed");
  }
});
