import assert from "node:assert/strict";
import { after, test } from "node:test";
import { launchChromium } from "../../scripts/apps/pages.mjs";
import { serve } from "../scripts/serve.mjs";

const SETTLED = /^(Finished|Failed|Stopped|Does not build|Waiting)/;

const server = await serve(0);
const browser = await launchChromium();
after(() => Promise.all([browser.close(), server.stop()]));

/** A test with a fresh page, which must itself throw nothing. */
export function visit(title, use, { address = "", ...options } = {}) {
  test(title, async () => {
    const page = await browser.newPage(options);
    const errors = [];
    page.on("pageerror", (error) => errors.push(error.message));
    try {
      await page.goto(new URL(address, server.url).href);
      const user = visitor(page);
      await use(user, await user.settled());
      assert.deepEqual(errors, []);
    } finally {
      await page.close();
    }
  });
}

/** The page, as someone uses it. */
function visitor(page) {
  const source = page.getByRole("textbox", { name: "Source" });

  async function settled() {
    await page.getByRole("status").filter({ hasText: SETTLED }).waitFor();
    return {
      status: await page.getByRole("status").textContent(),
      lines: await page.locator("#result > div").allTextContents(),
    };
  }

  return {
    page,
    source,
    settled,
    expansion: () => page.getByRole("textbox", { name: "Expansion" }).innerText(),
    alert: async () => (await page.getByRole("alert").innerText()).trim(),

    async write(text) {
      const before = page.url();
      await source.focus();
      await page.keyboard.press("ControlOrMeta+a");
      await page.keyboard.insertText(text);
      await page.waitForURL(({ href }) => href !== before);
      return settled();
    },

    /** Changes the address of the open page, as pasting a link does. */
    async follow(hash) {
      await page.evaluate(
        (hash) =>
          new Promise((resolve) => {
            globalThis.addEventListener("hashchange", () => resolve(), { once: true });
            globalThis.location.hash = hash;
          }),
        hash,
      );
      return settled();
    },

    /** The lines of the source that are underlined. */
    marked: (severity) =>
      source
        .locator(".cm-line", { has: page.locator(`.cm-lintRange-${severity}`) })
        .allTextContents(),
  };
}
