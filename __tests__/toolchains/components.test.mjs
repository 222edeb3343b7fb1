// `npm run test:apps` runs the frameworks. These are the cases that need only the transform.
import { transformSync as esbuild } from "esbuild";
import { transform } from "monadic.macro/transform";
import { describe, expect, test } from "vitest";
import { load } from "../support/compile.mjs";

const IMPORT = 'import { monadic } from "monadic.macro";';
const BLOCK = "monadic(() => {\n x: [1, 2];\n pure: x * 2;\n})";
const SCRIPT = `\n${IMPORT}\nexport const xs = ${BLOCK};\n`;
const valueOf = (script) => [...load(esbuild(script, { loader: "ts" }).code).xs];

test.each([
  ["a.vue", "<template><p>é</p></template>\n<script setup>", "</script>\n<style>p {}</style>"],
  ["a.vue", "<script setup lang='ts' generic=\"T extends Array<string>\">type A = 1;", "</script>"],
  ["a.vue", "<!-- <script>no</script> --><script lang=tsx>", "</script >"],
  [
    "a.vue",
    '<template><template v-if="a"><i title="</template>"/></template>{{ "<template>" }}</template><script>',
    "</script>",
  ],
  [
    "a.vue",
    '<template lang="pug">p a <template></template><script src="./b.js" /><script>',
    "</script>",
  ],
  ["a.vue", `<docs>\n<script>${IMPORT} monadic(</script></docs><script>`, "</script>"],
  ["a.svelte", "<script>", "</script>\n<p>{xs}</p>"],
  [
    "a.svelte",
    `{#if a}{"<script>"} it's {b.replace(/'/g, "")}{/if}<script lang="ts">type A = 1;`,
    "</script>",
  ],
  [
    "a.svelte",
    "<svelte:head>\n<script>not ours</script></svelte:head>\n<script module>",
    "</script>",
  ],
  [
    "a.svelte",
    '<p>\n<script type="application/ld+json">{ "a": 1 }</script></p>\r\n<script>',
    "</script>",
  ],
  ["a.astro", "---", `---\n<p>---</p>\n<script>${IMPORT} monadic(() => {});</script>`],
  [
    "a.astro",
    "\uFEFF\n---\nconst text: string = `\n---\n`, slashes = /\\/*/; // ---",
    "---\n/* */",
  ],
])("%s: %j", (name, before, after) => {
  const source = before + SCRIPT + after;
  const { code } = transform(source, name);
  expect(code.startsWith(before) && code.endsWith(after)).toBe(true);
  expect(valueOf(code.slice(before.length, -after.length))).toEqual([2, 4]);
  expect(code.split("\n")).toHaveLength(source.split("\n").length);
});

describe.each([
  ["a.vue", "<script>", "<script setup>"],
  ["a.svelte", '<script context="module">', "<script>"],
])("the two scripts of %s", (name, shared, instance) => {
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
    if (name === "a.vue") return `${script}<template>${markup}</template>`;
    return name === "a.svelte" ? script + markup : `---\n${IMPORT}\n---\n${markup}`;
  };

  test.each([
    ["a.vue", "{{ HERE }}"],
    ["a.vue", "{{ f({ a: { b } }, HERE) }}"],
    ["a.vue", '<template v-if="a"></template><li v-for="x in [...HERE]" />'],
    ["a.vue", "<p :title='`${HERE}`' />"],
    ["a.vue", '<p @click="a > 1 && M.HERE" />'],
    ["a.svelte", "it's {#each HERE as x}{/each}"],
    ["a.svelte", '<p title="a {f({ a: "}" }, HERE)}"></p>'],
    ["a.astro", "{a && <p>it's {HERE}, isn't it</p>}"],
    ["a.astro", "{a && <p>https://a {HERE}</p>}"],
  ])("%s: %s", (name, markup) => {
    const source = fileWith(name, markup.replace("HERE", "monadic(function* ($) {})"));
    const line = source.split("\n").length;
    const message = expect.stringMatching(new RegExp(`Move it into[^]*> ${line} \\|`));
    expect(() => transform(source, name)).toThrow(
      expect.objectContaining({ code: "monadic/block-in-markup", message }),
    );
  });

  test.each([
    ["a.vue", '<p title="monadic(a)">monadic(a) {{ "monadic(a)" }} {{ a.monadic(b) }}</p>'],
    ["a.vue", "<!-- {{ monadic(a) }} --><pre v-pre>{{ monadic(a) }}</pre>"],
    ["a.svelte", "<code>monadic(a)</code> {'monadic(a)'} {`monadic(a)`} <!-- {monadic(a)} -->"],
    ["a.svelte", "{a}<style>p { width: monadic(1) }</style>"],
    ["a.astro", '<code>monadic(a)</code> {"monadic(() => {})"} {/* monadic(a) */}'],
  ])("but not text that looks like one, in %s: %s", (name, markup) => {
    expect(transform(fileWith(name, markup), name)).toBeUndefined();
  });
});

test("an error in a script is at its line of the whole file", () => {
  const source = `<template>\n</template>\n<script>${IMPORT}\nmonadic(() => { x: [1]; x; });</script>`;
  expect(() => transform(source, "a.vue")).toThrow(/bare-last-expression[^]*> 4 \|/);
  expect(() => transform(source.replace("x;", ")"), "a.vue")).toThrow(/\(4:24\)/);
});
