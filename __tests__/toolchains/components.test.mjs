// `npm run test:apps` runs the frameworks. These are the cases that need only the transform.
import { spawnSync } from "node:child_process";
import { cpSync } from "node:fs";
import { join } from "node:path";
import { transformSync as esbuild } from "esbuild";
import { transform } from "monadic.macro/transform";
import { describe, expect, test } from "vitest";
import { require, root } from "../support/compile.mjs";
import { inEach } from "./frameworks.mjs";
import { install, project } from "./project.mjs";

const IMPORT = 'import { monadic } from "monadic.macro";';
const BLOCK = "monadic(() => {\n x: [1, 2];\n pure: x * 2;\n})";
const SCRIPT = `\n${IMPORT}\nexport const xs = ${BLOCK};\n`;

function valueOf(script) {
  const module = {};
  const { code } = esbuild(script, { loader: "ts", format: "cjs" });
  new Function("require", "module", code)(require, module);
  return [...module.exports.xs];
}

test.each(
  inEach([
    ["vue", "<template><p>é</p></template>\n<script setup>", "</script>\n<style>p {}</style>"],
    ["vue", "<script setup lang='ts' generic=\"T extends Array<string>\">type A = 1;", "</script>"],
    ["vue", "<!-- <script>no</script> --><script lang=tsx>", "</script >"],
    [
      /Vue 3/,
      '<template><template v-if="a"><i title="</template>"/></template>{{ "<template>" }}</template><script>',
      "</script>",
    ],
    [
      /Vue 3/,
      '<template lang="pug">p a <template></template><style src="./b.css" /><script>',
      "</script>",
    ],
    ["vue", `<docs>\n<script>${IMPORT} monadic(</script></docs><script>`, "</script>"],
    ["svelte", "<script>", "</script>\n<p>{xs}</p>"],
    [
      "svelte",
      `{#if a}{"<script>"} it's {b.replace(/'/g, "")}{/if}<script lang="ts">type A = 1;`,
      "</script>",
    ],
    [
      "svelte",
      "<svelte:head>\n<script>not ours</script></svelte:head>\n<script module>",
      "</script>",
    ],
    [
      "svelte",
      '<p>\n<script type="application/ld+json">{ "a": 1 }</script></p>\r\n<script>',
      "</script>",
    ],
    ["astro", "---", `---\n<p>---</p>\n<script>${IMPORT} monadic(() => {});</script>`],
    [
      "astro",
      "\uFEFF\n---\nconst text: string = `\n---\n`, slashes = /\\/*/; // ---",
      "---\n/* */",
    ],
    ["vue", '<template><input placeholder="<!--" /></template><script>', "</script><!-- -->"],
    ["vue", '<script lang="">', "</script>"],
    ["vue", '<template lang=""><template></template></template><script setup>', "</script>"],
    ["svelte", "Hello <script>", "</script>"],
    ["svelte", '<input placeholder="<!--" /><script>', "</script><!-- -->"],
    ["svelte", '<script lang="">', "</script>"],
    ["svelte", "<p>é😀</p><script>", `</script>{\`\n<script>${IMPORT} ${BLOCK}</script>\`}`],
    ["svelte", '<script context="module" lang="ts"></script><script>type A = 1;', "</script>"],
    ["svelte", "<script>", "</script>{@html `<b></b><script>not ours</script>`}"],
    ["svelte", "<script>", "</script>{a.match(/{/)} monadic (adj.)"],
    ["svelte", "<script>", "</script>{a ? 'monadic (adj.)' : /monadic(a)/}"],
    ["svelte", `<style lang="scss">$a: 1; // it's\np { b: #{$a} }</style><script>`, "</script>"],
    [
      "svelte",
      '<script type="text/typescript">type A = 1;',
      '</script><style lang="sass">p\n a: b</style>',
    ],
    ["svelte", "<script>", `</script><template lang="pug">+if('a < b')\n  p {</template>`],
    ["svelte", "# A title for a preprocessor\n<script>", "</script>\n{% if a < b %}"],
    [/Astro 7/, "// é😀\n---", "---\n<p />"],
    [/Astro 7/, "/* A comment. */\n---", "---\n<p />"],
    [/Astro 6/, "<!-- é😀 -->\n---", "---\n<p />"],
    ["astro", "---\r\n// é😀\r\n", "---\r\n<p is:raw>{monadic(() => {})}</p>"],
    ["astro", "---", "---\n<p>{/{/.test(a)}</p> monadic(a)"],
    ["astro", "---", "---\n{a && <p>monadic (adj.)</p>}"],
  ]),
)("%s: %j, %j", (_, before, after, name) => {
  const source = before + SCRIPT + after;
  const { code } = transform(source, name);
  expect(code.startsWith(before) && code.endsWith(after)).toBe(true);
  expect(valueOf(code.slice(before.length, -after.length))).toEqual([2, 4]);
  expect(code.split("\n")).toHaveLength(source.split("\n").length);
});

describe.each(
  inEach([
    ["vue", "<script>", "<script setup>"],
    ["svelte", '<script context="module">', "<script>"],
  ]),
)("the two scripts of %s", (_, shared, instance, name) => {
  const scriptsOf = (first, second) => {
    const { code } = transform(`${instance}${second}</script>\n${shared}${first}</script>`, name);
    return [...code.matchAll(/<script.*?>([^]*?)<\/script>/g)].map(([, text]) => text).reverse();
  };

  test.each([
    [IMPORT, ""],
    ["", IMPORT],
    [IMPORT, IMPORT],
  ])("share their imports: %j, %j", (first, second) => {
    const scripts = scriptsOf(
      `${first} const ys = ${BLOCK};`,
      `${second} const _seq = ${BLOCK}; export const xs = [...ys, ..._seq];`,
    );
    expect(valueOf(scripts.join("\n"))).toEqual([2, 4, 2, 4]);
  });

  test("may each declare a name", () => {
    const [, own] = scriptsOf("let n = 1;", `let n = 2; ${SCRIPT}`);
    expect(valueOf(own)).toEqual([2, 4]);
  });
});

describe("a block in markup fails the build, at its line", () => {
  const script = `<script>import * as M from "monadic.macro"; ${IMPORT}</script>\n`;
  const fileWith = (name, markup) => {
    if (name.endsWith(".vue")) return `${script}<template><div>${markup}</div></template>`;
    return name.endsWith(".svelte") ? script + markup : `---\n${IMPORT}\n---\n${markup}`;
  };

  test.each(
    inEach([
      ["vue", "{{ HERE }}"],
      ["vue", "{{ f({ a: { b } }, HERE) }}"],
      ["vue", '<template v-if="a"></template><li v-for="x in [...HERE]" />'],
      ["vue", "<p :title='`${HERE}`' />"],
      ["vue", '<p @click="a > 1 && M.HERE" />'],
      ["svelte", "it's {#each HERE as x}{/each}"],
      ["svelte", '<p title="a {f({ a: "}" }, HERE)}"></p>'],
      ["astro", "{a && <p>it's {HERE}, isn't it</p>}"],
      ["astro", "{a && <p>https://a {HERE}</p>}"],
      ["vue", '<li v-for="({ a }, i) of HERE" />'],
      ["vue", '<p @click="a(); HERE" />'],
      [/Vue 3/, '<List #default="{ a = HERE }" />'],
      [/Vue 3/, "\n<p>\n{{ /}/.test(a) &&\n HERE }}</p>"],
      ["svelte", "{a.match(/}/) &&\n HERE}"],
      [/Svelte 5/, "{#snippet a()}\n{@const b = M.HERE}{/snippet}"],
      ["astro", "<p>é😀</p>\n<p\n title={HERE} />"],
      ["astro", "<p {...f(HERE)} />"],
      ["astro", "<p title=`${HERE}` />"],
      ["astro", "{a ? <p>é\n😀</p>\n<hr /> :\n HERE}"],
    ]),
  )("%s: %j", (_, markup, name) => {
    const source = fileWith(name, markup.replace("HERE", "monadic(function* ($) {})"));
    const line = source.split("\n").length;
    const message = expect.stringMatching(new RegExp(`Move it into[^]*> ${line} \\|`));
    expect(() => transform(source, name)).toThrow(
      expect.objectContaining({ code: "monadic/block-in-markup", message }),
    );
  });

  test.each(inEach([[/Vue 3/]]))("%s: in Pug", (_, name) => {
    const inPug = (line) => transform(`${script}<template lang="pug">\n${line}\n</template>`, name);
    expect(() => inPug('p(:title="monadic(function* () {})")')).toThrow(/in-markup[^]*> 3 \|/);
    expect(inPug("p monadic(a)")).toBeUndefined();
  });

  test.each(
    inEach([
      ["vue", '<p title="monadic(a)">monadic(a) {{ "monadic(a)" }} {{ a.monadic(b) }}</p>'],
      ["vue", "<!-- {{ monadic(a) }} --><pre v-pre>{{ monadic(a) }}</pre>"],
      ["svelte", "<code>monadic(a)</code> {'monadic(a)'} {`monadic(a)`} <!-- {monadic(a)} -->"],
      ["svelte", "{a}<style>p { width: monadic(1) }</style>"],
      ["astro", '<code>monadic(a)</code> {"monadic(() => {})"} {/* monadic(a) */}'],
      ["vue", "<p>see :a='monadic (adj.)'</p> {{ /monadic(a)/ }}"],
    ]),
  )("but not text that looks like one, in %s: %s", (_, markup, name) => {
    expect(transform(fileWith(name, markup), name)).toBeUndefined();
  });
});

test("an error in a script is at its line of the whole file", () => {
  const source = `<template>\n</template>\n<script>${IMPORT}\nmonadic(() => { x: [1]; x; });</script>`;
  expect(() => transform(source, "a.vue")).toThrow(/bare-last-expression[^]*> 4 \|/);
  expect(() => transform(source.replace("x;", ")"), "a.vue")).toThrow(/\(4:24\)/);
});

test.each(
  inEach([
    ["vue", `<template><pre v-pre>{{ '<script>${IMPORT} ${BLOCK}</script>' }}</pre></template>`],
    ["svelte", `<pre>{\`\n<script>${SCRIPT}</script>\`}</pre>`],
    ["astro", `<pre>{\`\n---${SCRIPT}---\`}</pre>`],
  ]),
)("%s: a code sample is left as it is", (_, source, name) => {
  expect(transform(source, name)).toBeUndefined();
});

test.each(inEach([["vue"], ["svelte"], ["astro"]]))(
  "%s: so is JavaScript that a bundler passes under a component's name",
  (_, name) => expect(transform(`${SCRIPT} if (a <b) { c; }`, name)).toBeUndefined(),
);

test.each(inEach([["svelte"]]))("%s: a mistake that hides a script is reported", (_, name) => {
  expect(() => transform(`a <script>${SCRIPT}</script>{#if a}`, name)).toThrow(/left open/);
  expect(() => transform(`<script>${IMPORT}\n )</script>`, name)).toThrow(/\(2:1\)/);
});

test("Vue is found through Nuxt, where the project itself cannot reach it", () => {
  const folder = project({
    "node_modules/nuxt/package.json": '{ "dependencies": { "vue": "*" } }',
    "node_modules/nuxt/node_modules/vue/compiler-sfc.js": `throw new Error("Nuxt's Vue");`,
  });
  expect(() => transform(`<script>${SCRIPT}</script>`, join(folder, "a.vue"))).toThrow("Nuxt's");
});

test("a parser is loaded only for a file that names the macro, and a missing one is named", () => {
  const main = `const { transform } = require("./copy/dist/integrations/transform/public.js");
    console.log(transform("<script>a</script>", "a.svelte"));
    try { transform(${JSON.stringify(`<script>${SCRIPT}</script>`)}, "a.svelte"); }
    catch ({ message }) { console.log(message); }`;
  const cwd = project({ "main.js": main, "copy/package.json": "{}" });
  // A link would lead to this repository, which has Svelte.
  for (const folder of ["dist/macro", "dist/integrations/transform"]) {
    cpSync(join(root, folder), join(cwd, "copy", folder), { recursive: true });
  }
  const libraries = ["@babel", "babel-plugin-macros", "magic-string"];
  install(cwd, Object.fromEntries(libraries.map((name) => [name, name])));
  expect(spawnSync(process.execPath, ["main.js"], { cwd, encoding: "utf8" }).stdout).toMatch(
    /^undefined\na\.svelte: .* cannot find svelte\/compiler\. Install/,
  );
});
