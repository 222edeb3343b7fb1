// What must work in the Next apps.
import assert from "node:assert";
import { readdirSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkBuildError } from "./mistakes.mjs";
import { checkPage, COMPILED } from "./pages.mjs";
import { failureOf, run, withServer } from "./processes.mjs";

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

// A wrong block, a wrong use of a block's result, and a page that only Next's own types refuse.
const WRONG_PAGE = `import { mdo } from "monadic.macro";
import { Result } from "monadic.macro/runtime";
import { discount } from "../discount";

const wrong = mdo(Result, () => {
  text: discount("TEN");
  pure: text.toFixed();
});
const percent: Result<number, string> = discount("TEN");

export const generateStaticParams = () => "no list";
export default function Page() {
  return <p>{wrong.ok && percent.ok}</p>;
}
`;

const nextTypeErrors = (bundler) => (app) => {
  const folder = join(app, "app/[wrong]");
  mkdirSync(folder);
  writeFileSync(join(folder, "page.tsx"), WRONG_PAGE);
  try {
    const output = failureOf(() => run(app, "next", "build", bundler));
    assert.match(output, /page\.tsx\(7,14\): error TS2551: Property 'toFixed' .* 'string'/);
    assert.match(output, /page\.tsx\(9,7\): error TS2322: Type 'Result<string, "unknown code">'/);
    assert.match(output, /\.next\/types\/validator\.ts\(\d+,\d+\): error/);
    assert.doesNotMatch(output, /Cannot find name/);
  } finally {
    rmSync(folder, { recursive: true });
  }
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
    "type errors, with Turbopack": nextTypeErrors("--turbopack"),
    "type errors, with webpack": nextTypeErrors("--webpack"),
    "a build error": (app) =>
      checkBuildError(app, "app/Counter.jsx", () => run(app, "next", "build", "--turbopack")),
  },
};
