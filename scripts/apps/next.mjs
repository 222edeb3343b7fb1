// What must work in the Next apps.
import assert from "node:assert";
import { readdirSync, readFileSync, rmSync } from "node:fs";
import { join } from "node:path";
import { checkBuildError } from "./mistakes.mjs";
import { checkPage, COMPILED } from "./pages.mjs";
import { run, withServer } from "./processes.mjs";

const NEXT_COMPILED = { ...COMPILED, server: "abc compiled", font: "inter" };
const NEXT_DRIVEN = { before: "14 replayed", after: "30 replayed", server: "5 replayed" };

function serveNext(app, args, expected) {
  return withServer(app, ["next", ...args, "--hostname", "127.0.0.1"], (url) =>
    checkPage(url, expected),
  );
}

const nextDev = (bundler) => (app) => {
  rmSync(join(app, ".next"), { recursive: true, force: true });
  return serveNext(app, ["dev", bundler], NEXT_COMPILED);
};

const nextBuild = (bundler, expected) => (app) => {
  run(app, "next", "build", bundler);
  const chunks = join(app, ".next/static");
  for (const file of readdirSync(chunks, { recursive: true }).filter((name) =>
    name.endsWith(".js"),
  )) {
    assert.ok(
      !readFileSync(join(chunks, file), "utf8").includes("isBabelMacro"),
      `${file} holds the macro`,
    );
  }
  return serveNext(app, ["start"], expected);
};

export const NEXT_APPS = {
  "next-plain": {
    "Turbopack build": nextBuild("--turbopack", NEXT_DRIVEN),
    "webpack build": nextBuild("--webpack", NEXT_DRIVEN),
  },
  next: {
    "Turbopack dev": nextDev("--turbopack"),
    "Turbopack build": nextBuild("--turbopack", NEXT_COMPILED),
    "webpack dev": nextDev("--webpack"),
    "webpack build": nextBuild("--webpack", NEXT_COMPILED),
    "a build error": (app) =>
      checkBuildError(app, "app/Counter.jsx", () => run(app, "next", "build", "--turbopack")),
  },
};
