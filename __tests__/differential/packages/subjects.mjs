// The packages, read from node_modules, and what is asked of each.
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../support/compile.mjs";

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

/** For each package, a function from a source of choices to the calls that are made of it. */
export const SUBJECTS = { acorn: acornCalls, "js-yaml": yamlCalls, "@babel/parser": babelCalls };
