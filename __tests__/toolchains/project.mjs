import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { onTestFinished } from "vitest";
import { root } from "../support/compile.mjs";

/** A project that can resolve the linked package but none of its dependencies, as under pnpm. */
export function project(files) {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "monadic project #")));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  mkdirSync(join(folder, "node_modules"));
  symlinkSync(root, join(folder, "node_modules/monadic.macro"));
  for (const [name, text] of Object.entries({ "package.json": "{}", ...files })) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), text);
  }
  return folder;
}

/** `packages` maps each name in `folder`'s node_modules to a package of this repository. */
export function install(folder, packages) {
  for (const [name, installedAs] of Object.entries(packages)) {
    const link = join(folder, "node_modules", name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(join(root, "node_modules", installedAs), link, "junction");
  }
  return folder;
}
