// Blocks in .vue, .svelte and .astro files, under each framework's own plugin, parser and processor.
import js from "@eslint/js";
import astro from "eslint-plugin-astro";
import svelte from "eslint-plugin-svelte";
import vue from "eslint-plugin-vue";
import { ESLint } from "eslint";
import { ESLint as ESLint9 } from "eslint-9";
import monadic from "monadic.macro/eslint";
import typescript from "typescript-eslint";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { root } from "../support/compile.mjs";
import { configured, createProject } from "../typescript/project.mjs";
import { nameOf } from "./typed-project.mjs";

const script = (body, before = "") => `import { monadic } from "monadic.macro";
${before}
const items = monadic(() => {
  ${body}
}).toArray();`;

const FRAMEWORKS = {
  vue: {
    configs: vue.configs["flat/essential"],
    wrap: (code, markup = "") =>
      `<script setup lang="ts">\n${code}\n</script>\n<template><p>{{ items }}</p>${markup}</template>\n`,
    // What only the framework's own processor can do, and the reports with it.
    own: ['<!-- eslint-disable vue/require-v-for-key --><b v-for="n in 2">{{ n }}</b>', []],
  },
  svelte: {
    configs: svelte.configs.recommended,
    wrap: (code, markup = "") =>
      `<script lang="ts">\n${code}\n</script>\n<p>{items}</p>${markup}\n`,
    own: ["<!-- eslint-disable svelte/no-at-html-tags -->{@html items}", []],
  },
  astro: {
    configs: astro.configs.recommended,
    wrap: (code, markup = "") => `---\n${code}\n---\n<p>{items}</p>${markup}\n`,
    own: [`<script>\n${script("x: [1]; pure: x;")}\n</script>`, ["no-unused-vars"]],
  },
};

const VALID = "x: [1, 2]; y: for (const _ of [x]); guard: y > 1; pure: x + y;";

describe.each([
  ["ESLint 10", ESLint],
  ["ESLint 9", ESLint9],
])("on %s", (_, Engine) => {
  describe.each(Object.entries(FRAMEWORKS))("in a .%s file", (extension, framework) => {
    const { configs, wrap, own } = framework;
    const theirs = [
      js.configs.recommended,
      ...configs,
      { rules: { "prefer-const": "error", "no-else-return": "error" } },
    ];
    async function fix(source, overrideConfig = [...theirs, monadic.configs.recommended]) {
      const eslint = new Engine({ cwd: root, overrideConfigFile: true, overrideConfig, fix: true });
      const filePath = `ItemList.${extension}`;
      const [{ messages, output = source }] = await eslint.lintText(source, { filePath });
      return { rules: messages.map(nameOf), output };
    }

    test("--fix keeps the labels, which it deletes without the plugin", async () => {
      const source = wrap(script(VALID));
      expect((await fix(source, theirs)).output).not.toContain("guard:");
      expect(await fix(source)).toEqual({ rules: [], output: source });
    });

    test("--fix keeps the labels if the plugin's config comes too early", async () => {
      const source = wrap(script(VALID));
      expect((await fix(source, [monadic.configs.recommended, ...theirs])).output).toBe(source);
    });

    test("real mistakes are reported, and harmless fixes apply", async () => {
      const source = (keyword) => wrap(script(`x: [1]; ${keyword} y = x; pure: y + missing;`));
      expect(await fix(source("let"))).toEqual({ rules: ["no-undef"], output: source("const") });
    });

    test("a fix that would change a block is withheld", async () => {
      const body = "n: [0, 1]; { if (n) { return n; } else { x: [5]; _: [x]; } pure: x; }";
      const source = wrap(script(body, "const x = 9;"));
      expect(await fix(source)).toEqual({ rules: ["no-else-return"], output: source });
    });

    test("the framework's processor still does its work", async () => {
      const [markup, rules] = own;
      const source = wrap(script(VALID), markup);
      expect(await fix(source)).toEqual({ rules, output: source });
    });
  });
});

describe("typed rules", () => {
  let project;
  beforeAll(() => void (project = createProject("typescript")));
  afterAll(() => project.remove());

  test.each(["vue", "svelte"])("see the types of bound names in a .%s file", async (extension) => {
    const { configs, wrap } = FRAMEWORKS[extension];
    const body =
      "role: [role, 'guest']; job: [() => Promise.resolve()]; job(); pure: role === true;";
    const source = wrap(script(body, "const role = Math.random() > 0;"));
    const name = `ItemList.${extension}`;
    project.write(extension, { ...configured({}, { include: [name] }), [name]: source });
    const parserOptions = {
      parser: typescript.parser,
      projectService: true,
      tsconfigRootDir: project.pathOf(extension),
      extraFileExtensions: [".vue", ".svelte"],
    };
    const eslint = new ESLint({
      cwd: project.pathOf(extension),
      overrideConfigFile: true,
      overrideConfig: [
        ...typescript.configs.strictTypeChecked,
        ...configs,
        { languageOptions: { parserOptions } },
        monadic.configs.recommended,
      ],
      fix: true,
    });
    const [{ messages, output }] = await eslint.lintFiles(name);
    expect([messages.map(nameOf), output]).toEqual([["no-floating-promises"], undefined]);
  });
});
