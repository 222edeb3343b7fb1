import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { compare } from "./differential/harness.mjs";
import { search } from "./differential/search.mjs";
import { root } from "./support/compile.mjs";

vi.spyOn(console, "warn").mockImplementation(() => {});

test("random blocks give the same result however they are run", async () => {
  const { counts, failure } = await search({ seed: 1, numRuns: 600 });
  expect(failure).toBeUndefined();
  expect(counts.agreed).toBeGreaterThan(570);
});

const kept = join(root, "__fixtures__/differential");

test.each(readdirSync(kept))("a case that once disagreed: %s", async (file) => {
  expect(await compare(JSON.parse(readFileSync(join(kept, file), "utf8")))).toBe("agreed");
});

test.each([
  ["loops skip a range's last item", (code) => code.replace(/<(_\w*[Ee]nd\d*);/g, "<$1-1;")],
  ["branches share their variables", (code) => code.replace(/let (\w+)=_\1\d*;/g, "")],
  ["early returns ignore a failure", (code) => code.replace(/&&!_isOk\(/g, "&&0&&_isOk(")],
  ["chains pass a failed guard", (code) => code.replace(/\.empty\(\)/g, ".pure(0)")],
])("the search notices when %s", async (_, sabotage) => {
  const { failure } = await search({ seed: 1, numRuns: 2000, sabotage, shrink: false });
  expect(failure?.error.message).toMatch(/another value|other side effects/);
});
