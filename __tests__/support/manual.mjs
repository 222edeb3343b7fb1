// The manual's pages, and the code on them.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

export const PAGES = [
  "README.md",
  "examples/README.md",
  ...readdirSync(join(root, "docs"), { recursive: true })
    .filter((file) => file.endsWith(".md"))
    .map((file) => `docs/${file.replaceAll("\\", "/")}`),
];

/** These show configuration files, which the apps and the plugin's own tests use. */
export const CONFIGURATION = ["docs/setup.md", "docs/eslint.md"];

export const readPage = (page) => readFileSync(join(root, page), "utf8");

export const samplesOn = (page, language) =>
  [...readPage(page).matchAll(new RegExp(`^\`\`\`${language}\n(.*?)^\`\`\``, "gms"))].map(
    ([, source]) => source,
  );

const LABELLED = /\b(mdo|monadic)\((.+, )?(async )?\(\) =>/;
const JSX = /<\/|\/>/;

/** Its TypeScript samples are the files of one project, which guide.test.mjs checks and runs. */
export const GUIDE = "docs/guide.md";

/** A sample with no `import` is a fragment, which cannot be checked alone. */
const typeScript = PAGES.filter((page) => ![...CONFIGURATION, GUIDE].includes(page)).flatMap(
  (page) =>
    ["ts", "tsx"].flatMap((language) =>
      samplesOn(page, language)
        .map((source, index) => ({
          page,
          source,
          name: `${page.replace(/\W/g, "-")}-${language}-${index + 1}.${JSX.test(source) ? "tsx" : "ts"}`,
          needsPlugin: language === "tsx" || LABELLED.test(source),
        }))
        .filter(({ source }) => /^import /m.test(source)),
    ),
);

/** The TypeScript samples for `monadic-tsc` and the editor plugin. */
export const PLUGIN_SAMPLES = typeScript.filter(({ needsPlugin }) => needsPlugin);

/** Those that any `tsc` must accept. */
export const PLAIN_SAMPLES = typeScript.filter(({ needsPlugin }) => !needsPlugin);

/** The anchors that GitHub gives a page's headings. */
export function anchorsOn(page) {
  const prose = readPage(page).replace(/^```.*?^```/gms, "");
  const seen = [];
  return [...prose.matchAll(/^#+ (.*)/gm)].map(([, heading]) => {
    const text = heading.replace(/\]\(.*?\)/g, "").toLowerCase();
    const anchor = text.replace(/[^\p{L}\p{N}_ -]/gu, "").replaceAll(" ", "-");
    const earlier = seen.filter((other) => other === anchor).length;
    seen.push(anchor);
    return earlier > 0 ? `${anchor}-${earlier}` : anchor;
  });
}
