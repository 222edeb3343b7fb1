// What a user does in an editor, through tsserver's protocol.
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { shortOrLong } from "../support/seeds.mjs";
import { configured, createProject } from "./project.mjs";
import { startServer } from "./server.mjs";

const IMPORTS = `import { mdo, monadic } from "monadic.macro";
import { Result } from "monadic.macro/runtime";
`;
const LIBRARY = `import { Result } from "monadic.macro/runtime";
export const findUser = (id: string) => (id ? Result.ok({ name: id, age: 1 }) : Result.err("missing"));
export const shout = (text: string) => text.toUpperCase();
`;
const REBINDING = `${IMPORTS}
export const rows = monadic(() => {
  n: [1, 2];
  guard: n > 1;
  n: for (const _ of [String(n)]);
  _: for (const [key, size] of new Map([[n, 1]]));
  pure: ({ n, key, size });
});
`;

describe.each(["typescript", "typescript-5"])("on %s", (compiler) => {
  let project, server;
  const open = (text, name = "main.ts") => server.open(`app/${name}`, text);
  const messages = async (editor) => (await editor.reports()).semanticDiag.map(({ text }) => text);
  const completions = async (editor, marked, args) =>
    (await editor.at("completionInfo", marked, args))?.entries ?? [];
  const names = async (...args) => (await completions(...args)).map(({ name }) => name);

  async function renamed(editor, marked, to) {
    const { locs } = await editor.at("rename", marked);
    return editor.edited(
      locs[0].locs.map(({ prefixText = "", suffixText = "", ...span }) => ({
        ...span,
        newText: prefixText + to + suffixText,
      })),
    );
  }

  /** The file after each fix for each of its reports. */
  async function fixes(editor) {
    const results = {};
    for (const { start, end, code } of Object.values(await editor.reports()).flat()) {
      const range = {
        startLine: start.line,
        startOffset: start.offset,
        endLine: end.line,
        endOffset: end.offset,
      };
      for (const { description, changes } of await editor.ask("getCodeFixes", {
        ...range,
        errorCodes: [code],
      })) {
        results[description] = editor.edited(changes[0]?.textChanges ?? []);
      }
    }
    return results;
  }

  beforeAll(async () => {
    project = createProject(compiler, ["@volar"]);
    project.write("app", { ...configured(), "main.ts": "", "other.ts": "", "library.ts": LIBRARY });
    server = startServer(project);
    await server.request("configure", {
      formatOptions: {
        indentSize: 2,
        tabSize: 2,
        convertTabsToSpaces: true,
        newLineCharacter: "\n",
      },
      preferences: {
        providePrefixAndSuffixTextForRename: true,
        includeCompletionsForModuleExports: true,
        includeInlayParameterNameHints: "all",
        includeInlayFunctionLikeReturnTypeHints: true,
        includeInlayFunctionParameterTypeHints: true,
        provideRefactorNotApplicableReason: true,
        allowTextChangesInNewFiles: true,
      },
    });
  });
  afterAll(() => {
    server.stop();
    project.remove();
  });

  describe.each(["\n", "\r\n"])("names, with lines that end in %j", (newline) => {
    const text = REBINDING.replaceAll("\n", newline);

    test("a definition is the label or the pattern that binds it", async () => {
      const editor = await open(text);
      const definition = async (marked) =>
        (await editor.at("definitionAndBoundSpan", marked)).definitions.map(({ start }) => start);
      expect(await definition("String(|n)")).toEqual([editor.find("|n: [1")]);
      expect(await definition("[[|n, 1]]")).toEqual([editor.find("|n: for")]);
      expect(await definition("{ n, |key")).toContainEqual(editor.find("[|key, size]"));
    });

    test("references and rename keep two binds of one name apart", async () => {
      const editor = await open(text);
      const { refs } = await editor.at("references", "|n: [1");
      expect(refs.map(({ lineText }) => lineText.trim())).toEqual([
        "n: [1, 2];",
        "guard: n > 1;",
        "n: for (const _ of [String(n)]);",
      ]);
      expect(await renamed(editor, "guard: |n", "i")).toBe(
        text.replace("n: [1", "i: [1").replace("n > 1", "i > 1").replace("(n)", "(i)"),
      );
      expect(await renamed(editor, "|n: for", "s")).toBe(
        text.replace("n: for", "s: for").replace("[[n", "[[s").replace("{ n,", "{ n: s,"),
      );
    });
  });

  test("rename follows a name that is bound again before a hoisted function", async () => {
    const block = (name) => `${IMPORTS} monadic(() => {
      x: start(); ${name}: [x]; pure: ({ ${name === "x" ? "x" : `x: ${name}`}, y: [${name}] });
      function start() { return [1]; }
    });`;
    expect(await renamed(await open(block("x")), "y: [|x]", "next")).toBe(block("next"));
  });

  test("rename reaches into a block from another file, and out of one", async () => {
    const text = `${IMPORTS}import { findUser } from "./library.js";
      mdo(Result, () => { user: findUser(""); pure: user.name; });`;
    const editor = await open(text);
    const library = await open(LIBRARY, "library.ts");
    const { locs } = await library.at("rename", "const |findUser");
    const inBlock = locs.find(({ file }) => file === editor.file).locs;
    expect(inBlock.map(editor.textAt)).toEqual(["findUser", "findUser"]);
    const [property] = await editor.at("definition", "user.|name");
    expect(property.start).toEqual(library.find("{ |name"));
  });

  test("another file sees a block's type, and its changes", async () => {
    const user = await open(`import { rows } from "./main.js"; rows.first();`, "other.ts");
    for (const [item, type] of [
      ["1", "number"],
      ["'a'", "string"],
    ]) {
      await open(`${IMPORTS} export const rows = monadic(() => { x: [${item}]; pure: x; });`);
      expect((await user.at("quickinfo", "; |rows")).displayString).toContain(`Seq<${type}>`);
    }
    await open("", "other.ts");
  });

  test("a file may gain its first block, and lose its last", async () => {
    const [plain, labelled] = [
      "const x = 1; x.nope;",
      `${IMPORTS} monadic(() => { x: ["a"]; pure: x.nope; });`,
    ];
    for (const [text, type] of [
      [plain, "1"],
      [labelled, "string"],
      [plain, "1"],
      [labelled, "string"],
    ]) {
      expect(await messages(await open(text))).toEqual([
        `Property 'nope' does not exist on type '${type}'.`,
      ]);
    }
  });

  test.each([
    ["a source", "age: user.|\n  pure: 1;", "name"],
    ["a long bind", "age: for (const _ of user.|);", "name"],
    ["an unclosed long bind", "age: for (const _ of user.|", "name"],
    ["a guard", "guard: user.na|", "name"],
    ["the result", "pure: user.|", "age"],
    ["a bind with no source", "age: |", "user"],
    ["a bind with no source, before another", "age: |\n  pure: 1;", "user"],
    ["an unclosed call", "age: String(us|\n  pure: 1;", "user"],
    ["a new statement", "user: Result.ok(user);\n  |", "user"],
    ["a member of `this`", "age: this.|", "load"],
    ["a member of `super`", "age: super.|", "toJSON"],
  ])("completion in %s", async (_, line, expected) => {
    const marked = `${IMPORTS}import { findUser } from "./library.js";
export class Page extends Date { load() { return mdo(Result, () => {
  user: findUser("ada");
  ${line}
}); } }`;
    const found = await names(await open(marked.replace("|", "")), marked);
    expect(found).toContain(expected);
    expect(found.join()).not.toContain("_monadic");
  });

  test("a block typed key by key never breaks the server, nor hides an error around it", async () => {
    const typed = `user: Result.ok({ a: 1 });\n_: for (const { a } of Result.ok(user)) guard: a;\nif (a) a: f(this, [a]); else pure: ({ a });`;
    // In a short run, the two compilers try different keys.
    const step = shortOrLong(10, 1);
    for (let end = (compiler === "typescript" ? 0 : 5) % step; end <= typed.length; end += step) {
      const marked = `${IMPORTS}"".before;\nmdo(Result, () => {\n${typed.slice(0, end)}|\n});\n"".after;`;
      const editor = await open(marked.replace("|", ""));
      const errors = JSON.stringify(await editor.ask("semanticDiagnosticsSync"));
      expect(errors, marked).toMatch(/'before'.*'after'/);
      expect(errors).not.toContain("_monadic");
      await editor.at("quickinfo", marked);
    }
  });

  test("a warning has TypeScript's category for one, and with `strict` is an error", async () => {
    const text = `${IMPORTS}monadic(() => { x: [1]; guard: Result.ok(x); if (x) pure: x; });`;
    const plugins = [{ name: "monadic.macro/typescript", strict: true }];
    project.write("strict", { ...configured({ plugins }), "main.ts": "" });
    const categories = async (editor) =>
      (await editor.reports()).semanticDiag.map(({ category }) => category);
    expect(await categories(await open(text))).toEqual(["warning", "warning"]);
    expect(await categories(await server.open("strict/main.ts", text))).toEqual(["error", "error"]);
  });

  test("a syntax error is the one that TypeScript finds in the user's text", async () => {
    const editor = await open(`${IMPORTS}monadic(() => {\n  x: [1;\n  pure: x;\n});`);
    const [first] = (await editor.reports()).syntaxDiag;
    expect(first).toMatchObject({ text: "',' expected.", start: editor.find("[1|;") });
  });

  test("hints and suggestions are about the user's code alone", async () => {
    const text = `${IMPORTS}import { shout } from "./library.js";
      mdo(Result, async () => { x: Result.ok(1); x: for (const _ of Result.ok(shout("a"))); });
      monadic(() => { unused: [1]; pure: 1; });`;
    const editor = await open(text);
    const { suggestionDiag } = await editor.reports();
    expect(suggestionDiag.map(editor.textAt).sort()).toEqual(["unused", "x"]);
    const hints = await editor.ask("provideInlayHints", { start: 0, length: text.length });
    expect(hints.map((hint) => hint.text)).not.toContain("m:");
    expect(hints).toContainEqual(
      expect.objectContaining({ text: "text:", position: editor.find('shout(|"a")') }),
    );
    expect(JSON.stringify(hints)).not.toMatch(/Generator|Binder/);
    expect(await editor.at("signatureHelp", "unused: |[1]")).toBeUndefined();
    const help = await editor.at("signatureHelp", 'shout(|"a")');
    expect(help.items[0].parameters[0].name).toBe("text");
  });

  test("the outline, folding and formatting are those of the text as written", async () => {
    const text = `${IMPORTS}export function rows() {\nreturn monadic(() => {\nx:   [1];\npure: x;\n});\n}\n`;
    const editor = await open(text);
    expect((await editor.ask("navtree")).childItems.map((item) => item.text)).toContain("rows");
    expect(
      (await editor.ask("getOutliningSpans")).map(({ textSpan }) => textSpan.start.line),
    ).toEqual([1, 3, 4, 4, 5]);
    expect(
      editor.edited(await editor.ask("format", { line: 1, offset: 1, endLine: 9, endOffset: 1 })),
    ).toBe(
      `${IMPORTS}export function rows() {\n  return monadic(() => {\n    x: [1];\n    pure: x;\n  });\n}\n`,
    );
    expect((await editor.at("brace", "=> |{")).map(({ start }) => start.line)).toEqual([4, 7]);
  });

  test("a long file's errors are in place when the editor asks for the visible part first", async () => {
    const editor = await open(
      `${IMPORTS}monadic(() => { x: [1]; pure: x.nope; });\n${"//\n".repeat(600)}`,
    );
    const reports = await editor.reports([
      { startLine: 1, startOffset: 1, endLine: 20, endOffset: 1 },
    ]);
    expect(
      Object.values(reports)
        .flat()
        .filter(({ category }) => category === "error")
        .map(editor.textAt),
    ).toEqual(["nope"]);
  });

  test.each(["", "#!/usr/bin/env node\n", "// A header.\n\n"])(
    "organize imports, after %j",
    async (header) => {
      const block = `monadic(() => { x: [shout("")]; pure: x; });`;
      const editor = await open(
        `${header}import { findUser, shout } from "./library.js";\n${IMPORTS}${block}`,
      );
      const [{ textChanges }] = await server.request("organizeImports", {
        scope: { type: "file", args: { file: editor.file } },
      });
      expect(editor.edited(textChanges)).toBe(
        `${header}import { monadic } from "monadic.macro";\nimport { shout } from "./library.js";\n${block}`,
      );
    },
  );

  test("a missing import is added, by a fix or by a completion", async () => {
    const text = `import { x as y } from "./z.js";\n${IMPORTS}monadic(() => { x: [shout(y)]; pure: x; });`;
    const line = `import { shout } from "./library.js";\n`;
    const editor = await open(text);
    const fixed = (await fixes(editor))['Add import from "./library.js"'];
    expect(fixed).toContain(line);
    expect(fixed.replace(line, "")).toBe(text);

    const { name, source, data } = (await completions(editor, "shout|(")).find(
      (entry) => entry.name === "shout",
    );
    const [details] = await editor.at("completionEntryDetails", "shout|(", {
      entryNames: [{ name, source, data }],
    });
    expect(editor.edited(details.codeActions[0].changes[0].textChanges)).toBe(fixed);
  });

  test("a fix changes the user's own text, or is not offered", async () => {
    const block = `monadic(() => {\n  word: ["a"];\n  unused: [1];\n  word = "";\n  pure: word.lenght;\n});\n`;
    const text = `import { monadic } from "monadic.macro";\n${block}`;
    expect(await fixes(await open(text))).toEqual({
      "Change spelling to 'length'": text.replace("lenght", "length"),
    });
  });

  test("every refactoring on offer leaves the labels, or is refused", async () => {
    const text = `${IMPORTS}const base = monadic(() => { pure: 1; });
export class Shelf { size = 2; rows() { return monadic(() => {
  x: base;
  x: [x * 2 + 1, this.size];
  guard: x > 0;
  pure: "row " + x;
}); } }
`;
    const editor = await open(text);
    const done = {};
    for (const marked of [
      "[|x * 2| + 1",
      "|x * 2 + 1, this.size|",
      "|this.size|",
      "x: |base|",
      "const |base|",
      "|x: base;|",
      "monadic(|() => { pure: 1; }|)",
      "rows() { return monadic(||(",
      '|"row " + x|',
      "|const base = monadic(() => { pure: 1; });|",
    ]) {
      const range = editor.range(marked);
      for (const { name, actions } of await editor.ask("getApplicableRefactors", {
        ...range,
        triggerReason: "invoked",
      })) {
        for (const action of actions.filter(({ notApplicableReason }) => !notApplicableReason)) {
          const result = await editor.ask("getEditsForRefactor", {
            ...range,
            refactor: name,
            action: action.name,
          });
          expect(JSON.stringify(result)).not.toMatch(/_monadic|yield|Generator|function\*/);
          const changes = result.edits.find(
            ({ fileName }) => fileName === editor.file,
          )?.textChanges;
          if (changes)
            done[`${marked} ${action.name}`] = { ...result, text: editor.edited(changes) };
        }
      }
    }
    const extracted = done["[|x * 2| + 1 constant_scope_0"];
    expect(extracted.text).toBe(
      text.replace("  x: [x * 2", "  const newLocal = x * 2;\n  x: [newLocal"),
    );
    expect(extracted.renameLocation).toEqual({ line: 7, offset: 7 });
    for (const result of Object.values(done)) {
      const reports = await (await open(result.text)).reports();
      expect([...reports.syntaxDiag, ...reports.semanticDiag], result.text).toEqual([]);
    }
  });

  test("a project without the plugin keeps its own view of a shared file", async () => {
    const shared = `${IMPORTS}export const xs = monadic(() => { _: [1]; });\nexport const tail = 1;`;
    project.write("app", { "shared.ts": shared });
    project.write("plain", { ...configured({ plugins: [] }), "main.ts": "" });
    const text = (path) => `import { xs, tail } from "${path}/shared.js"; xs; tail;`;
    const [own, plain] = [
      await open(text(".")),
      await server.open("plain/main.ts", text("../app")),
    ];
    for (const [editor, type] of [
      [own, "number"],
      [plain, "unknown"],
      [own, "number"],
    ]) {
      expect((await editor.at("quickinfo", "; |xs")).displayString).toContain(`Seq<${type}>`);
      expect((await editor.at("definition", "; |tail"))[0].start).toEqual({ line: 4, offset: 14 });
    }
  });

  test("it outlasts a reload, and shares a project with another plugin built on Volar", async () => {
    project.write("node_modules/other-plugin", {
      "index.js": `const { createLanguageServicePlugin } = require("@volar/typescript/lib/quickstart/createLanguageServicePlugin");
        module.exports = createLanguageServicePlugin((ts, info) => ({
          languagePlugins: [],
          setup: () => (info.languageService.getTodoComments = () => [{ message: "other" }]),
        }));`,
    });
    const plugins = [{ name: "monadic.macro/typescript" }, { name: "other-plugin" }];
    project.write("both", { ...configured({ plugins }), "main.ts": "", "plain.ts": "" });
    const editor = await server.open("both/main.ts", REBINDING);
    const plain = await server.open("both/plain.ts", "");
    expect(await plain.ask("todoComments", { descriptors: [] })).toEqual([{ message: "other" }]);
    await server.request("reloadProjects");
    expect((await editor.at("quickinfo", "guard: |n")).displayString).toBe("const n: number");
    expect(await messages(editor)).toEqual([]);
  });
});
