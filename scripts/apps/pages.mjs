import assert from "node:assert";
import { once } from "node:events";
import { existsSync, readFileSync } from "node:fs";
import { createServer } from "node:http";
import { delimiter, join } from "node:path";
import { chromium } from "playwright-core";

/** What the example page shows before and after a click, when its blocks are compiled. */
export const COMPILED = { before: "2/1 3/1 | 14 compiled", after: "2/1 3/1 4/1 4/3 | 30 compiled" };

function findChromium() {
  const candidates = process.env.PATH.split(delimiter).flatMap((folder) => [
    join(folder, "chromium"),
    join(folder, "chromium-browser"),
  ]);
  return candidates.find(existsSync) ?? assert.fail("Install Chromium, and put it on PATH.");
}

export function launchChromium() {
  const args = [
    "--disable-gpu",
    "--disable-quic",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
  ];
  return chromium.launch({ executablePath: findChromium(), args });
}

/** The result shows, a click recomputes it, and the console has no errors. */
export async function checkPage(url, { before, after, server, font }) {
  const browser = await launchChromium();
  try {
    const page = await browser.newPage();
    const errors = [];
    page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
    page.on("pageerror", (error) => errors.push(error.message));
    await page.goto(url, { waitUntil: "networkidle", timeout: 120_000 });

    assert.strictEqual(await page.textContent("#result"), before);
    if (server) assert.strictEqual(await page.textContent("#server"), server);
    if (font) {
      const loaded = await page.evaluate(async () =>
        [...(await globalThis.document.fonts.ready)]
          .filter(({ status }) => status === "loaded")
          .map(({ family }) => family),
      );
      assert.ok(loaded.includes(font), `${font} is not among the loaded fonts: ${loaded}`);
    }
    // A click does nothing until a page from a server has been hydrated.
    for (let tries = 0; tries < 20 && (await page.textContent("#result")) === before; tries++) {
      await page.click("main button, body > button");
      await page
        .locator("#result", { hasText: after })
        .waitFor({ timeout: 3000 })
        .catch(() => {});
    }
    assert.strictEqual(await page.textContent("#result"), after);
    assert.deepStrictEqual(errors, []);
  } finally {
    await browser.close();
  }
}

/** `checkPage` for a folder of built files. */
export async function checkFolder(folder, expected) {
  const server = createServer(({ url }, response) => {
    const file = join(folder, url === "/" ? "index.html" : url);
    if (!existsSync(file)) return response.writeHead(404).end();
    response
      .writeHead(200, { "content-type": file.endsWith(".js") ? "text/javascript" : "text/html" })
      .end(readFileSync(file));
  }).listen(0, "127.0.0.1");
  await once(server, "listening");
  try {
    await checkPage(`http://127.0.0.1:${server.address().port}/`, expected);
  } finally {
    server.close();
  }
}
