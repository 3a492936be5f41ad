// The main job in Firefox, from the server and from a static host.

import { join } from "node:path";
import { expect, firefox, test } from "@playwright/test";
import { startFileServer } from "../support/file-server.mjs";
import { findFirefox } from "../support/setup.mjs";
import { scratchFolder, solarium, startServer } from "../support/solarium.mjs";
import { button, fightIsOn, figure, heading, link, scene, startRun } from "./fixtures.mjs";

const HOSTS = {
  "the server": startServer,
  "a static host": async () => {
    const server = await startFileServer();
    solarium("site", join(server.folder, "play"));
    return { ...server, url: `${server.url}play/` };
  },
};

test.skip(!findFirefox(), "Firefox is not installed");

for (const [host, start] of Object.entries(HOSTS)) {
  test(`from ${host}, Firefox evolves to the same bits, plays and opens a link`, async () => {
    const server = await start();
    const browser = await firefox.launch({
      channel: "moz-firefox",
      executablePath: findFirefox(),
      args: [],
    });
    try {
      const page = await browser.newPage();
      await page.goto(`${server.url}#/evolve`, { waitUntil: "commit" });
      await startRun(page, { "Start from": "existing", Generations: 3, seed: 1 });
      await heading(page, "Finished").waitFor({ timeout: 120_000 });
      const flags = ["--init", "existing", "--generations", "3", "--seed", "1"];
      const [{ ticks }] = solarium("evolve", "--out", scratchFolder(), ...flags);
      await expect(page.getByLabel("Progress")).toHaveAttribute("data-ticks", String(ticks));
      const cores = await page.evaluate(() => navigator.hardwareConcurrency);
      await expect(figure(page, "Running on")).toHaveText(new RegExp(`^${cores} thread`));

      const card = page.locator(".card").first();
      const name = await card.locator("h3").innerText();
      await button(card, "Share").click();
      const url = await page.getByLabel("Link", { exact: true }).inputValue();
      const friend = await browser.newPage();
      await friend.goto(url, { waitUntil: "commit" });
      await expect(friend.locator("main")).toContainText(name);

      await link(friend.locator("main"), "Play").first().click();
      await button(friend, "Skip").click();
      await fightIsOn(friend);
      await friend.keyboard.down("w");
      await expect(
        friend.getByLabel("Left fighter").getByLabel(/^[0-2] of 3 stocks/),
      ).toBeVisible();
      expect((await scene(friend)).tick).toBeGreaterThan(0);
    } finally {
      await browser.close();
      await server.stop();
    }
  });
}
