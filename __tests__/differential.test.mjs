import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { buildDirectly, buildWithBabel } from "./differential/build.mjs";
import { compare } from "./differential/harness.mjs";
import { MONADS } from "./differential/monads.mjs";
import { comparePackage } from "./differential/packages/compare.mjs";
import { search, shrink } from "./differential/search.mjs";
import { root } from "./support/compile.mjs";
import { shortOrLong } from "./support/seeds.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

async function firstDisagreement(options) {
  for await (const trial of search({ seed: 1, ...options })) if (trial.error) return trial;
}

test("random blocks give the same result however they are run, in every monad", async () => {
  const count = shortOrLong(350, 1500);
  const agreed = [];
  for await (const trial of search({ seed: 1, count })) {
    if (trial.error) expect(await shrink(trial)).toBeUndefined();
    if (trial.outcome === "agreed") agreed.push(trial.sources.monad);
  }
  expect(agreed.length).toBeGreaterThan((count * 14) / 15);
  expect(new Set(agreed)).toEqual(new Set(Object.keys(MONADS)));
});

test("the search's short cut to the macro gives the code that Babel gives", async () => {
  function build(source) {
    const code = buildWithBabel(source);
    expect(buildDirectly(source)).toBe(code);
    return code;
  }
  const count = shortOrLong(20, 60);
  const trial = await firstDisagreement({ seed: 2, count, thorough: true, build });
  expect(trial?.error).toBeUndefined();
});

const kept = join(root, "__fixtures__/differential");
const cases = readdirSync(kept).filter((file) => file.endsWith(".json"));

test.each(cases)("a case that once disagreed: %s", async (file) => {
  expect(await compare(JSON.parse(readFileSync(join(kept, file), "utf8")))).toBe("agreed");
});

/** Calls the helper behind a compiled `try` with other arguments. */
const attemptWith = (parts) => [
  /_attempt\(/g,
  `((M, body, handler, last) => _attempt(M, ${parts}))(`,
];
const twice = "last && (() => M.flatMap(last(), last))";

test.each([
  ["loops skip a range's last item", /^Seq$/, /range/, /<(_\w*[Ee]nd\d*);/g, "<$1-1;"],
  ["branches share their variables", /Seq/, /c [+-]=/, /let (\w+)=_\1\d*;/g, ""],
  ["early returns ignore a failure", /^Result$/, /checked\(3/, /&&!_isOk\(/g, "&&0&&_isOk("],
  ["chains pass a failed guard", /^OptionT/, /guard/, /\.empty\(\)/g, ".pure(0)"],
  [
    "catch sees a short circuit",
    /^Result$/,
    /catch/,
    /return (_step|_bound|_[abc])(\d*);/g,
    "throw $1$2;",
  ],
  ["catch misses a rejection", /Task/, /thrower[^]*catch/, ...attemptWith("body, undefined, last")],
  ["finally is skipped", /State/, /finally/, ...attemptWith("body, handler")],
  ["finally runs twice", /IO/, /finally/, ...attemptWith(`body, handler, ${twice}`)],
  ["an async block ignores a failure", /^async .*Task/, /err/, /return _run\d*\.failure;/g, ";"],
  ["using disposes of nothing", /Reader/, /using/, /_resources\d*\.dispose\(\);/g, ""],
])("the search notices when %s", async (_, monads, text, pattern, replacement) => {
  const only = ({ monad, typed }) => monads.test(monad) && text.test(typed);
  const build = (source) => buildDirectly(source).replace(pattern, replacement);
  const trial = await firstDisagreement({ count: 500, only, build });
  expect(trial?.error.message).toMatch(/another value|other side effects/);
});

// Each with the share of its functions that is rewritten. Each list has a sync and an async package.
const SMALL_PACKAGES = [
  ["js-yaml", 0.2],
  ["ix", 1],
];
const LARGE_PACKAGES = [
  ["acorn", 0.1],
  ["prettier", 1],
];

test.each(shortOrLong(SMALL_PACKAGES, [...SMALL_PACKAGES, ...LARGE_PACKAGES]))(
  "%s works as before with its functions as blocks",
  async (name, share) => {
    const { counts, failure } = await comparePackage(name, { seed: 1, share });
    expect(failure).toBeUndefined();
    expect(counts.binds).toBeGreaterThan(200);
    expect(counts["calls that return"]).toBeGreaterThan(5);
  },
);

test("a package notices when a bind gives the wrong value", async () => {
  const sabotage = (code) => code.replace(/=(_bound\d*)\.value;/g, "=$1;");
  const { failure } = await comparePackage("js-yaml", {
    seed: 1,
    share: 0.1,
    sabotage,
    shrink: false,
  });
  expect(failure?.problem).toMatch(/^compiled, call \d+ gives/);
});
