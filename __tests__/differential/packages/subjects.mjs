// The packages, read from node_modules, and what is asked of each.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { require, root } from "../../support/compile.mjs";

const read = (...path) => readFileSync(join(root, ...path), "utf8");

/** A piece of `text` gone or doubled, to reach a parser's error paths. */
function damaged(text, random) {
  const start = random.below(text.length);
  return text.slice(0, start) + text.slice(Math.max(0, start + random.below(9) - 4));
}

const withDamage = (text, random, copies) => [
  text,
  ...Array.from({ length: copies }, () => damaged(text, random)),
];

function scripts(random) {
  const folder = "node_modules/eslint/lib/rules";
  const files = readdirSync(join(root, folder)).filter((file) => file.endsWith(".js"));
  const texts = Array.from({ length: 3 }, () => read(folder, random.oneOf(files.sort())));
  return [...texts, read("__fixtures__/differential/inputs/syntax.txt")].flatMap((text) =>
    withDamage(text, random, 2),
  );
}

const acornCalls = (random) =>
  scripts(random).map((text) => (acorn) => {
    const [onComment, onToken] = [[], []];
    const options = { ecmaVersion: "latest", sourceType: "module", locations: true };
    const tree = acorn.parse(text, { ...options, onComment, onToken });
    return [tree, onComment, onToken.map(({ type, value }) => [type.label, value])];
  });

function babelCalls(random) {
  const files = readdirSync(join(root, "runtime")).filter((file) => file.endsWith(".ts"));
  const typed = withDamage(read("runtime", random.oneOf(files.sort())), random, 4);
  const options = { sourceType: "module", plugins: ["typescript"], errorRecovery: true };
  return [...scripts(random), ...typed].map((text) => (babel) => babel.parse(text, options));
}

function yamlCalls(random) {
  const locked = Object.entries(JSON.parse(read("package-lock.json")).packages);
  const data = Object.fromEntries(Array.from({ length: 8 }, () => random.oneOf(locked)));
  const styles = [{}, { flowLevel: 1 }, { lineWidth: 30, sortKeys: true, indent: 4 }];
  return [
    ...styles.map((style) => (yaml) => {
      const text = yaml.dump(data, style);
      return [text, yaml.load(text)];
    }),
    ...withDamage(read("__fixtures__/differential/inputs/yaml.txt"), random, 20).map((text) => {
      const style = random.oneOf(styles);
      return (yaml) =>
        yaml
          .loadAll(text, { schema: yaml.YAML11_SCHEMA })
          .map((document) => [document, yaml.dump(document, style)]);
    }),
  ];
}

function prettierCalls(random) {
  const plugins = ["babel", "estree", "markdown", "postcss", "html"].map((name) =>
    require(`prettier/plugins/${name}`),
  );
  const embedded = "const style = css`a{color:red}`, view = html`<p>${ name }</p>`;";
  const texts = [
    ...withDamage(embedded, random, 5).map((text) => ["babel", text]),
    ...withDamage(read("README.md"), random, 2).map((text) => ["markdown", text]),
    ["html", read("playground/src/page/index.html")],
  ];
  return texts.flatMap(([parser, text]) => [
    (prettier) => prettier.formatWithCursor(text, { parser, plugins, cursorOffset: 20 }),
    (prettier) => prettier.format(text, { parser, plugins, rangeStart: 5, rangeEnd: 40 }),
    (prettier) => prettier.check(text, { parser, plugins }),
  ]);
}

/** Each reads an async generator, which may throw, and reports how far it got and whether it closed it. */
function ixCalls(random) {
  const predicate = async (n) => n % 3 === 1;
  const readers = {
    ...Object.fromEntries(
      "toArray toSet sum min max average isEmpty".split(" ").map((name) => [name, undefined]),
    ),
    ...Object.fromEntries(
      "count every some find findIndex first last single"
        .split(" ")
        .map((name) => [name, { predicate }]),
    ),
    reduce: { callback: async (sum, n) => sum + n },
    reduceRight: { callback: async (sum, n) => sum - n, seed: 0 },
    toMap: { keySelector: predicate },
    elementAt: 2,
    includes: 4,
  };
  return Object.entries(readers)
    .flatMap((reader) => [reader, reader, reader])
    .map(([name, argument]) => {
      const items = Array.from({ length: random.below(6) }, () => random.below(10));
      return async (ix) => {
        const log = [];
        async function* source() {
          try {
            for (const item of items)
              yield item === 9 ? Promise.reject("nine") : (log.push(item), item);
          } finally {
            log.push("closed");
          }
        }
        return [await ix[name](source(), argument).catch(String), log];
      };
    });
}

/** For each package, a function from a source of choices to the calls that are made of it. With `isAsync`, its async functions are rewritten, and otherwise the others. */
export const SUBJECTS = {
  acorn: { calls: acornCalls },
  "js-yaml": { calls: yamlCalls },
  "@babel/parser": { calls: babelCalls },
  prettier: { calls: prettierCalls, file: "prettier/standalone.js", isAsync: true },
  ix: { calls: ixCalls, file: "ix/asynciterable.esnext.min.js", isAsync: true },
};
