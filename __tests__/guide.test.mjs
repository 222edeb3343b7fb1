// The guide's service, built as the guide says, and then run on loopback beside a price service.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { createServer } from "node:http";
import { createInterface } from "node:readline";
import { afterAll, beforeAll, beforeEach, expect, test } from "vitest";
import { GUIDE, samplesOn } from "./support/manual.mjs";
import { createProject, errorsIn } from "./typescript/project.mjs";

// Each sample starts with its file's name.
const files = Object.fromEntries(
  ["jsonc", "ts", "tsx"]
    .flatMap((language) => samplesOn(GUIDE, language))
    .map((source) => [/^\/\/ (\S+)\n/.exec(source)[1], source]),
);

const STATUS = { busy: 503, unknown: 404 };
const asked = [];
const prices = createServer((request, response) => {
  const item = request.url.slice(1);
  asked.push(item);
  response.writeHead(STATUS[item] ?? 200).write("3");
  if (item === "endless") prices.emit("endless", response);
  else response.end();
});

let project, printed, server, address;

beforeAll(async () => {
  await once(prices.listen(0, "127.0.0.1"), "listening");
  project = createProject("typescript", ["@electric-sql/pglite", "@types/react", "zod"]);
  project.write("app", {
    ...files,
    "package.json": { type: "module" },
    "prices.ts": files["prices.ts"].replace("4000", prices.address().port),
    "server.ts": files["server.ts"]
      .replace("3000", "0")
      .replace('"listening"', "JSON.stringify(server.address())"),
    "lacks-a-status.ts": files["server.ts"].replace('"sold-out": 409, ', ""),
  });
  printed = await project.monadicTsc("app", "--jsx", "preserve");
  // Optimising the whole of Postgres would take a third of the time, and come too late to help.
  const flags = ["--no-wasm-tier-up", "--no-wasm-dynamic-tiering"];
  server = spawn(process.execPath, [...flags, project.pathOf("app/dist/server.js")], {
    stdio: ["ignore", "pipe", "inherit"],
  });
  const [line] = await once(createInterface(server.stdout), "line");
  address = `http://127.0.0.1:${JSON.parse(line).port}`;
});
afterAll(() => {
  server?.kill();
  prices.close();
  project.remove();
});
beforeEach(() => void (asked.length = 0));

async function post(body, signal) {
  const response = await fetch(address, { method: "POST", body, signal });
  return [response.status, await response.json()];
}
const order = (items, signal) => post(JSON.stringify({ items }), signal);

test("it checks with no warning, and needs a status for every error", () => {
  expect(errorsIn(printed.output)).toMatchObject([
    { file: "lacks-a-status.ts", text: expect.stringContaining("sold-out") },
  ]);
});

test("it refuses a bad body", async () => {
  expect(await post("{")).toEqual([400, { kind: "not-json" }]);
  expect(await order([])).toMatchObject([400, { kind: "invalid", issues: [{ path: ["items"] }] }]);
});

test("it retries a 503, and not a 404", async () => {
  expect(await order(["busy"])).toEqual([502, { kind: "no-price", status: 503 }]);
  expect(await order(["unknown"])).toEqual([502, { kind: "no-price", status: 404 }]);
  expect(asked).toEqual(["busy", "busy", "busy", "unknown"]);
});

test("it rolls back an order that it cannot fill, and commits one that it can", async () => {
  const soldOut = [409, { kind: "sold-out", item: "tea" }];
  expect(await order(["tea", "tea", "tea"])).toEqual(soldOut);
  expect(await order(["tea", "tea"])).toEqual([201, { total: 6 }]);
  expect(await order(["tea"])).toEqual(soldOut);
});

test("a client that leaves cancels a price whose body is still arriving", async () => {
  const client = new AbortController();
  const answer = order(["endless"], client.signal).catch((error) => error.name);
  const [response] = await once(prices, "endless");
  client.abort();
  await once(response, "close");
  expect([await answer, response.writableEnded, asked]).toEqual(["AbortError", false, ["endless"]]);
});
