// A scratch project that has installed the package's published files and one TypeScript.
import { execFile, fork, spawn } from "node:child_process";
import { once } from "node:events";
import { mkdirSync, readFileSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { install, root } from "../types/consumer.mjs";

const { bin, dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
const packageOrScope = (name) => name.split("/")[0];

/** `compiler` is the folder of this repository's `node_modules` that becomes its `typescript`. */
export function createProject(compiler, libraries = []) {
  const needed = [...Object.keys(dependencies), "@jridgewell", ...libraries].map(packageOrScope);
  const directory = install([...new Set(needed)]);
  const pathOf = (...names) => join(directory, ...names);
  const link = (library, name) =>
    symlinkSync(join(root, "node_modules", library), pathOf("node_modules", name), "junction");
  if (compiler) link(compiler, "typescript");
  const command = pathOf("node_modules/monadic.macro", bin["monadic-tsc"]);
  const node = (cwd, ...args) =>
    new Promise((resolve) =>
      execFile(process.execPath, args, { cwd: pathOf(cwd) }, (error, stdout, stderr) =>
        resolve({ status: error?.code ?? 0, output: stdout + stderr }),
      ),
    );
  let host;
  return {
    pathOf,
    link,
    command,
    node,
    read: (name) => readFileSync(pathOf(name), "utf8"),
    /** Writes `files`, text or JSON by name, in `folder`. */
    write(folder, files) {
      for (const [name, content] of Object.entries(files)) {
        mkdirSync(dirname(pathOf(folder, name)), { recursive: true });
        const text = typeof content === "string" ? content : JSON.stringify(content);
        writeFileSync(pathOf(folder, name), text);
      }
    },
    monadicTsc: (folder, ...args) => node(folder, command, ...args),
    /** The same, but in one process for all of the project's runs, which must take turns. */
    async run(folder, ...args) {
      host ??= fork(new URL("command-host.cjs", import.meta.url), [command], { execArgv: [] });
      host.send({ cwd: pathOf(folder), args });
      return (await once(host, "message"))[0];
    },
    tsc: (folder, ...args) => node(folder, pathOf("node_modules/typescript/bin/tsc"), ...args),
    spawn: (folder, ...args) =>
      spawn(process.execPath, [command, ...args], { cwd: pathOf(folder) }),
    remove() {
      host?.kill();
      rmSync(directory, { recursive: true, force: true });
    },
  };
}

/** The files that make a folder a strict project of ES modules, with the plugin. */
export function configured(compilerOptions, rest) {
  return {
    "package.json": { type: "module" },
    // Much quicker to load than a library that has it.
    "console.d.ts": "declare var console: { log(...values: unknown[]): void };",
    "tsconfig.json": {
      compilerOptions: {
        strict: true,
        target: "es2022",
        lib: ["es2022"],
        module: "nodenext",
        types: [],
        skipLibCheck: true,
        plugins: [{ name: "monadic.macro/typescript" }],
        ...compilerOptions,
      },
      ...rest,
    },
  };
}

/** The errors and warnings in the command's output. */
export function errorsIn(output) {
  return output
    .split(/\n(?=\S)/)
    .filter((text) => text.trim())
    .map((text) => {
      const [, file, line, offset, message] = /^(.*?)\((\d+),(\d+)\): (.*)/s.exec(text) ?? [];
      return { file, line: Number(line), offset: Number(offset), text: message ?? text };
    });
}
