// A project for each version of each framework. It can reach that version's parser, and no other.
import { mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll } from "vitest";
import { install } from "./project.mjs";

const scratch = mkdtempSync(join(tmpdir(), "monadic-frameworks-"));
afterAll(() => rmSync(scratch, { recursive: true }));

const direct = (title, packages) => install(join(scratch, title), packages);

/** As under pnpm: `parser` is a dependency of `framework`, out of the project's own reach. */
function indirect(title, framework, parser, otherTools) {
  const own = install(join(scratch, title, "node_modules", framework), { [parser]: parser });
  writeFileSync(join(own, "package.json"), JSON.stringify({ dependencies: { [parser]: "*" } }));
  return direct(title, otherTools);
}

const [RUST, GO] = ["@astrojs/compiler-rs", "@astrojs/compiler"];

/** Each has a title, its components' extension, and a folder. */
const FRAMEWORKS = [
  ["Vue 3", "vue", direct("vue-3", { vue: "vue" })],
  ["Vue 2", "vue", direct("vue-2", { vue: "vue-2" })],
  ["Svelte 5", "svelte", direct("svelte-5", { svelte: "svelte" })],
  ["Svelte 4", "svelte", direct("svelte-4", { svelte: "svelte-4" })],
  ["Astro 7", "astro", indirect("astro-7", "astro", RUST, { [GO]: GO })],
  ["Astro 6", "astro", indirect("astro-6", "astro", GO, { [RUST]: RUST })],
].map(([title, extension, folder]) => ({ title, extension, folder }));

/**
 * Repeats each row for each framework that its first column names: an extension, or a pattern of
 * titles. The title and a component's path take that column's place.
 */
export function inEach(rows) {
  return rows.flatMap(([which, ...rest]) => {
    const chosen = FRAMEWORKS.filter(({ title, extension }) =>
      typeof which === "string" ? extension === which : which.test(title),
    );
    if (chosen.length === 0) throw new Error(`No framework matches ${which}.`);
    return chosen.map(({ title, extension, folder }) => [
      title,
      ...rest,
      join(folder, `a.${extension}`),
    ]);
  });
}
