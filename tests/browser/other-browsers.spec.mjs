// Checks that Firefox and WebKit evolve the same results as the command line, open a link and play.

import { expect, test } from "@playwright/test";
import { startSite } from "../support/file-server.mjs";
import { startFirefox } from "../support/firefox.mjs";
import { findFirefox, findWebKit } from "../support/programs.mjs";
import { scratchFolder, solarium, startServer } from "../support/solarium.mjs";
import { startWebKit } from "../support/webkit.mjs";

const FIREFOX = { name: "Firefox", find: findFirefox, start: startFirefox };
const WEBKIT = { name: "WebKit", find: findWebKit, start: startWebKit };
const HOSTS = { "the server": startServer, "a static host": startSite };

const named = (tag, text) => `//main//${tag}[normalize-space()="${text}"]`;
const figure = (label) => `//dt[.="${label}"]/following-sibling::dd[1]`;

let native;

for (const [{ name, find, start }, host, sharedMemory] of [
  [FIREFOX, "the server", true],
  [FIREFOX, "a static host", true],
  [WEBKIT, "the server", true],
  [WEBKIT, "a static host", true],
  [WEBKIT, "the server", false],
]) {
  const threads = sharedMemory ? "every core" : "one thread";
  test(`from ${host}, ${name} evolves to the same bits on ${threads}, opens a link and plays`, async () => {
    test.skip(!find(), `${name} is not installed`);
    native ??= solarium("evolve", "--algorithm=atlas", "--seed=1", "--out", scratchFolder())[0];
    const [server, browser] = [await HOSTS[host](), await start({ sharedMemory })];
    try {
      await browser.visit(`${server.url}#/evolve?method=atlas`);
      await browser.click(named("summary", "Change the settings"));
      await browser.type('//label[contains(., "Seed")]//input', "1");
      await browser.click(named("button", "Evolve"));
      await browser.read(named("h2", "Finished"));
      expect(await browser.read("//*[@data-ticks]", (panel) => panel.dataset.ticks)).toBe(
        `${native.ticks}`,
      );
      const cores = await browser.read("//body", () => Math.min(navigator.hardwareConcurrency, 32));
      expect(await browser.read(figure("Running on"))).toMatch(
        new RegExp(`^${sharedMemory ? cores : 1} thread`),
      );

      const [{ url }] = solarium("link", native.characters[0], "--base", server.url);
      await browser.visit(url);
      await browser.read(named("h1", solarium("show", native.characters[0])[0].name));
      await browser.click(named("a", "Play"));
      await browser.click(named("button", "Skip"));
      // Against somebody who stands still, only the keys can cost a stock.
      await browser.select('//*[@aria-label="Right fighter"]//select', "person");
      await browser.click('//*[contains(@class, "stage")]//canvas');
      await browser.holdKey("w");
      await browser.read('//*[@aria-label="Left fighter"]//*[@aria-label="0 of 3 lives"]');
    } finally {
      await browser.close();
      await server.stop();
    }
  });
}
