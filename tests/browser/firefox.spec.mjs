// The main job in Firefox, from the server and from a static host. Playwright drives only its own
// build of Firefox, so Puppeteer drives the installed one.

import { join } from "node:path";
import { expect, test } from "@playwright/test";
import puppeteer from "puppeteer-core";
import { startFileServer } from "../support/file-server.mjs";
import { findFirefox } from "../support/setup.mjs";
import { scratchFolder, solarium, startServer } from "../support/solarium.mjs";

const HOSTS = {
  "the server": startServer,
  "a static host": async () => {
    const server = await startFileServer();
    solarium("site", join(server.folder, "play"));
    return { ...server, url: `${server.url}play/` };
  },
};

const named = (page, tag, text) =>
  page.locator(`::-p-xpath(//main//${tag}[normalize-space()="${text}"])`);
const read = (page, selector, how) => page.locator(selector).map(how).wait();

async function visit(browser, url) {
  // A context of its own makes it a first visit.
  const page = await (await browser.createBrowserContext()).newPage();
  page.setDefaultTimeout(90_000);
  // The page may reload itself, which `goto` takes for a failure.
  await page.evaluate((target) => void setTimeout(() => location.assign(target)), url);
  return page;
}

test.skip(!findFirefox(), "Firefox is not installed");

for (const [host, start] of Object.entries(HOSTS)) {
  test(`from ${host}, Firefox evolves to the same bits, opens a link and plays`, async () => {
    const server = await start();
    const browser = await puppeteer.launch({
      browser: "firefox",
      executablePath: findFirefox(),
      defaultViewport: { width: 1280, height: 800 },
      timeout: 90_000,
    });
    try {
      const page = await visit(browser, `${server.url}#/evolve`);
      await page.locator('::-p-xpath(//label[contains(., "Seed")]//input)').fill("1");
      await named(page, "button", "Evolve").click();
      await named(page, "h2", "Finished").wait();
      const [native] = solarium(
        "evolve",
        "--algorithm=atlas",
        "--seed=1",
        "--out",
        scratchFolder(),
      );
      expect(await read(page, "[data-ticks]", (panel) => panel.dataset.ticks)).toBe(
        `${native.ticks}`,
      );
      const cores = await page.evaluate(() => navigator.hardwareConcurrency);
      expect(await read(page, ".figures", (list) => list.textContent)).toContain(
        `on${cores} thread`,
      );

      const [{ url }] = solarium("link", native.characters[0], "--base", server.url);
      const [{ name }] = solarium("show", native.characters[0]);
      const friend = await visit(browser, url);
      await named(friend, "h1", name).wait();
      await named(friend, "a", "Play").click();
      await named(friend, "button", "Skip").click();
      // Against somebody who stands still, only the keys can cost a stock.
      await friend.locator('[aria-label="Right fighter"] select').fill("person");
      await friend.locator(".stage canvas").click();
      await friend.keyboard.down("KeyW");
      await friend.locator('[aria-label="Left fighter"] [aria-label="0 of 3 stocks"]').wait();
    } finally {
      await browser.close();
      await server.stop();
    }
  });
}
