// Tests that the page can be installed, and plays with its host gone.

import { startSite } from "../support/file-server.mjs";
import { startServer } from "../support/solarium.mjs";
import { button, expect, link, skipPractice, test } from "./fixtures.mjs";
import { offers } from "./runs.mjs";
import { waitForFirstTick } from "./time.mjs";

for (const [name, start] of Object.entries({ server: startServer, "static site": startSite })) {
  test(`after one visit to a ${name}, it plays without it`, async ({ browser }) => {
    const [host, context] = [await start(), await browser.newContext({ serviceWorkers: "allow" })];
    const page = await context.newPage();
    await skipPractice(page);
    await page.goto(host.url);
    await link(page, "Start a run").waitFor();
    await expect
      .poll(() => page.evaluate((url) => caches.match(url).then(Boolean), host.url))
      .toBe(true);

    const session = await context.newCDPSession(page);
    const { url, errors, data } = await session.send("Page.getAppManifest");
    const { start_url: startUrl, icons } = JSON.parse(data);
    expect([errors, new URL(startUrl, url).href]).toEqual([[], host.url]);
    for (const { src, sizes } of icons) {
      const png = Buffer.from(await (await fetch(new URL(src, url))).arrayBuffer());
      expect(`${png.readUInt32BE(16)}x${png.readUInt32BE(20)}`).toBe(sizes);
    }

    await host.stop();
    await session.send("Network.clearBrowserCache");
    await page.goto("about:blank");
    await page.goto(host.url);
    expect(await page.evaluate(() => crossOriginIsolated)).toBe(true);
    await link(page, "Start a run").click();
    await offers(page).first().locator(".primary").click();
    await waitForFirstTick(page);
    await page.goto(`${host.url}#/waves`);
    await page.locator(".wave-card").first().waitFor();
    await page.goto(`${host.url}#/characters`);
    await button(page, "Share").first().click();
    await expect(page.getByLabel("Link", { exact: true })).toHaveValue(/#\/s\//);
    await context.close();
  });
}
