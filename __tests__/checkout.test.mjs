// examples/checkout.ts, type-checked and then run as a server on loopback.
import { spawn } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { createInterface } from "node:readline";
import {
  afterAll,
  beforeAll,
  beforeEach,
  describe,
  expect,
  onTestFinished,
  test,
  vi,
} from "vitest";
import { root } from "./types/consumer.mjs";
import { configured, createProject } from "./typescript/project.mjs";

const example = "examples/checkout.ts";

const COMPILERS = ["typescript-5", "typescript", "typescript-7"];

test.for(COMPILERS)("it compiles on %s, and needs a status for every error", async (compiler) => {
  const project = createProject(compiler, ["@types"]);
  onTestFinished(project.remove);
  const source = readFileSync(join(root, example), "utf8");
  project.write("app", {
    ...configured({ types: ["node"], noEmit: true }, { include: ["whole.ts", "partial.ts"] }),
    "whole.ts": source,
    "partial.ts": source.replace("  timeout: 504,\n", ""),
  });
  const { output } = await project.monadicTsc("app");
  expect(output.match(/^\S.*/gm)).toEqual([expect.stringMatching(/^partial\.ts.*TS7053/)]);
});

describe("as a server", () => {
  const printed = [];
  let server, address;
  const patiently = (check) => vi.waitFor(check, { timeout: 60_000 });
  const shows = (...lines) => patiently(() => expect(printed).toEqual(lines));

  beforeAll(async () => {
    server = spawn(
      process.execPath,
      ["--import", "tsx", "--import", "monadic.macro/register", example],
      {
        cwd: root,
        env: { ...process.env, PORT: "0" },
        stdio: ["ignore", "pipe", "inherit"],
      },
    );
    createInterface(server.stdout).on("line", (line) => printed.push(line));
    await patiently(() => expect(printed[0]).toMatch(/^http:\/\/127\.0\.0\.1:\d+$/));
    address = printed[0];
  }, 90_000);
  afterAll(() => server.kill());
  beforeEach(() => void (printed.length = 0));

  async function post(fields, signal) {
    const body = new URLSearchParams({ user: "ada", card: "good", address: "London", ...fields });
    const response = await fetch(address, { method: "POST", body, signal });
    return [response.status, await response.json()];
  }

  // The cart is asked for before the user has been found.
  const loading = ["finding the user", "finding the cart", "searched the users"];
  const ordering = [...loading, "begin", "order for Ada, London"];
  const [charging, cancelled] = ["charging 42", "charge cancelled"];
  const receipt = [201, { name: "Ada", total: 42 }];
  const fields = { user: "is required", card: "must be a card token", address: "is required" };

  test.for([
    ["commits an order", {}, receipt, [...ordering, charging, "commit"]],
    [
      "reports every field",
      { user: "", card: "?", address: "" },
      [400, { kind: "invalid", fields }],
      [],
    ],
    ["stops at an unknown user", { user: "eve" }, [404, { kind: "no-user" }], loading],
    [
      "takes a coupon",
      { coupon: "new" },
      [201, { name: "Ada", total: 32 }],
      [...ordering, "charging 32", "commit"],
    ],
    [
      "recovers from an expired coupon",
      { coupon: "old" },
      receipt,
      [...ordering, charging, "commit"],
    ],
    ["but not from an unknown one", { coupon: "fake" }, [404, { kind: "no-coupon" }], loading],
    ["retries", { card: "flaky" }, receipt, [...ordering, charging, charging, charging, "commit"]],
    [
      "gives up",
      { card: "down" },
      [500, {}],
      [...ordering, charging, charging, charging, "roll back", "failed: Error: busy"],
    ],
    [
      "does not retry a declined card",
      { card: "declined" },
      [402, { kind: "declined" }],
      [...ordering, charging, "roll back"],
    ],
    [
      "times out",
      { card: "slow" },
      [504, { kind: "timeout" }],
      [...ordering, charging, cancelled, "roll back"],
    ],
  ])("%s", async ([, form, answer, lines]) => {
    expect(await post(form)).toEqual(answer);
    await shows(...lines);
  });

  test("stops when the client disconnects", async () => {
    const client = new AbortController();
    const answer = post({ card: "slow" }, client.signal);
    await shows(...ordering, charging);
    client.abort();
    await expect(answer).rejects.toMatchObject({ name: "AbortError" });
    await shows(...ordering, charging, cancelled, "roll back", "the client left");
  });
});
