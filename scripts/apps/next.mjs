// What must work in the Next apps.
import assert from "node:assert";
import { cpSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { checkBuildError } from "./mistakes.mjs";
import { checkPage, COMPILED } from "./pages.mjs";
import { failureOf, run, runForWarnings, withServer } from "./processes.mjs";

const NEXT_COMPILED = { ...COMPILED, server: "abc compiled", font: "inter" };
const NEXT_DRIVEN = { before: "14 replayed", after: "30 replayed", server: "5 replayed" };

function serveNext(app, args, expected) {
  return withServer(app, ["next", ...args, "--hostname", "127.0.0.1"], (url) =>
    checkPage(url, expected),
  );
}

const assertNoWarnings = (log) => assert.doesNotMatch(log, /Invalid next\.config|monadic\.macro:/);

const nextDev = (bundler) => async (app) => {
  rmSync(join(app, ".next"), { recursive: true, force: true });
  assertNoWarnings(await serveNext(app, ["dev", bundler], NEXT_COMPILED));
};

const nextBuild = (flags, expected) => (app) => {
  assertNoWarnings(runForWarnings(app, "next", "build", ...flags));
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

/** Gives `use` a small app in the folder `client`, which has no config of its own. */
function withInnerApp(app, result, use) {
  const client = join(app, "client");
  for (const file of ["app/layout.tsx", "tsconfig.json"]) {
    cpSync(join(app, file), join(client, file));
  }
  const page = `import { monadic } from "monadic.macro";
export default function Page() {
  return <p>{monadic(() => { n: [1, 2]; pure: ${result}; }).toArray().join()}</p>;
}`;
  writeFileSync(join(client, "app/page.tsx"), page);
  try {
    use(client);
  } finally {
    rmSync(client, { recursive: true });
  }
}

const checkInnerApp = (app) =>
  withInnerApp(app, "n.length", () => {
    const output = failureOf(() => run(app, "next", "build", "client"));
    assert.match(output, /^app\/page\.tsx\(3,\d+\): error TS2339/m);
  });

const checkExport = (app) =>
  withInnerApp(app, "n.toFixed(1)", (client) => {
    const config = `import { withMonadic } from "monadic.macro/next";
      export default withMonadic({ output: "export", distDir: "site" });`;
    writeFileSync(join(client, "next.config.mjs"), config);
    assert.match(run(app, "next", "build", "client"), /monadic-tsc/);
    assert.match(readFileSync(join(client, "site/index.html"), "utf8"), /1\.0,2\.0/);
    for (const file of ["tsconfig.json", "next-env.d.ts"]) {
      assert.doesNotMatch(readFileSync(join(client, file), "utf8"), /site\//);
    }
  });

export const NEXT_APPS = {
  "next-plain": {
    "Turbopack build": nextBuild(["--turbopack"], NEXT_DRIVEN),
    "webpack build": nextBuild(["--webpack"], NEXT_DRIVEN),
  },
  next: {
    "Turbopack dev": nextDev("--turbopack"),
    "Turbopack build": nextBuild(["--turbopack"], NEXT_COMPILED),
    "webpack dev": nextDev("--webpack"),
    "webpack build": nextBuild(["--webpack"], NEXT_COMPILED),
    "type errors, with Turbopack": nextTypeErrors("--turbopack"),
    "type errors, with webpack": nextTypeErrors("--webpack"),
    "a build error": (app) =>
      checkBuildError(app, "app/Counter.jsx", () => run(app, "next", "build", "--turbopack")),
    "an app below its config": checkInnerApp,
    "an export to a distDir": checkExport,
  },
  "next-15": {
    "Turbopack dev": nextDev("--turbopack"),
    "Turbopack build": nextBuild(["--turbopack"], NEXT_COMPILED),
    "webpack build": nextBuild([], NEXT_COMPILED),
    "type errors": nextTypeErrors("--turbopack"),
  },
};
