// Tests the static site that `solarium site` writes, under a sub-path of a plain file server.

import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { startFileServer } from "../support/file-server.mjs";
import { solarium } from "../support/solarium.mjs";
import { test as base, button, expect, expectAlert, figure, link } from "./fixtures.mjs";
import {
  configureLevelSearch,
  finished,
  QUICK_SEARCH,
  runSearch,
  startPublishedSearch,
} from "./searches.mjs";
import { shownLink } from "./sharing.mjs";

const test = base.extend({
  serviceWorkers: "allow",
  server: [
    // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
    async ({}, use) => {
      const server = await startFileServer();
      await use(server);
      server.stop();
    },
    { scope: "worker" },
  ],
  site: async ({ server }, use) => {
    const folder = join(server.folder, "lab", "play");
    const publish = () => {
      rmSync(folder, { recursive: true, force: true });
      solarium("site", folder);
    };
    publish();
    await use({ folder, publish, url: `${server.url}lab/play/` });
  },
});

/** Renames the site's assets, so that it looks like an earlier release. */
function makeEarlier(folder) {
  const assets = readdirSync(join(folder, "assets"));
  const renamed = (text) =>
    assets.reduce((all, name) => all.replaceAll(name, `earlier-${name}`), text);
  for (const path of ["index.html", ...assets.map((name) => join("assets", name))]) {
    const contents = readFileSync(join(folder, path), "latin1");
    rmSync(join(folder, path));
    writeFileSync(join(folder, renamed(path)), renamed(contents), "latin1");
  }
}

const script = (page) => page.locator("script[type=module]");

test("the site evolves on every core, and a link opens in a first visit", async ({
  page,
  friend,
  site,
}) => {
  await page.goto(`${site.url}#/evolve`);
  await startPublishedSearch(page, QUICK_SEARCH);
  await finished(page);
  const cores = await page.evaluate(() => navigator.hardwareConcurrency);
  await expect(figure(page, "Running on")).toHaveText(new RegExp(`^${cores} thread`));
  const card = page.locator(".card").first();
  await button(card, "Share").click();
  const url = await shownLink(page);
  expect(url).toContain(`${site.url}#/s/`);

  await friend.goto(url);
  await expect(friend.locator("main")).toContainText(await card.locator("h3").innerText());
  expect(await friend.evaluate(() => crossOriginIsolated)).toBe(true);
});

test("the other games, the solver and ranking need no server either", async ({ page, site }) => {
  await page.goto(`${site.url}index.html#/vgdl`);
  await configureLevelSearch(page);
  await runSearch(page);
  await expect(page.getByText("Running on one worker")).toHaveCount(0);
  await link(page, "Rank").click();
  await expect(page.getByText("This site has no server")).toBeVisible();
});

const WITHOUT_SERVICE_WORKERS = {
  missing: () => delete Navigator.prototype.serviceWorker,
  refused: () => {
    navigator.serviceWorker.register = () => Promise.reject(new Error("refused"));
  },
  silent: () => {
    navigator.serviceWorker.register = () => new Promise(() => {});
  },
  "passed over": () => {
    navigator.serviceWorker.register = async () => ({});
  },
};

for (const [how, arrange] of Object.entries(WITHOUT_SERVICE_WORKERS)) {
  test(`where service workers are ${how}, it runs on one worker`, async ({ page, site }) => {
    await page.addInitScript(arrange);
    await page.goto(`${site.url}#/evolve`);
    await startPublishedSearch(page, QUICK_SEARCH);
    await finished(page);
    await expect(page.getByText("Running on one worker")).toBeVisible();
  });
}

for (const serviceWorker of [true, false]) {
  test(`after an upgrade a cached page gives way, ${serviceWorker ? "with" : "without"} a service worker`, async ({
    page,
    site,
  }) => {
    if (!serviceWorker) await page.addInitScript(WITHOUT_SERVICE_WORKERS.missing);
    makeEarlier(site.folder);
    await page.goto(`${site.url}#/characters`);
    await button(page, "Keep in my collection").first().click();
    await expect(script(page)).toHaveAttribute("src", /earlier/);
    await page.goto("about:blank");

    site.publish();
    const scripts = [];
    page.on(
      "request",
      (request) => /index-.*js$/.test(request.url()) && scripts.push(request.url()),
    );
    await page.goto(`${site.url}#/evolve`);
    await startPublishedSearch(page, QUICK_SEARCH);
    await finished(page);
    expect(scripts[0]).toContain("earlier");
    await expect(script(page)).not.toHaveAttribute("src", /earlier/);
    expect(await page.evaluate(() => Object.keys(localStorage).join())).toContain("character.");
  });
}

test("a tab that is open during an upgrade is offered the new release", async ({ page, site }) => {
  // With one, the tab would have its own release's files.
  await page.addInitScript(WITHOUT_SERVICE_WORKERS.missing);
  makeEarlier(site.folder);
  await page.goto(site.url);
  await link(page, "Start a run").waitFor();
  site.publish();
  await link(page, "Evolve").click();
  await expectAlert(page, "new release");
  await button(page, "Reload").click();
  await link(page, "The published search").waitFor();
  await expect(script(page)).not.toHaveAttribute("src", /earlier/);
});

test("the service worker steps aside for another site at the same address", async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await link(page, "Start a run").waitFor();
  writeFileSync(join(site.folder, "index.html"), "<script>document.title = 'Inline'</script>");
  await page.reload();
  await expect(page).toHaveTitle("Inline");
  expect(await page.evaluate(() => navigator.serviceWorker.getRegistrations())).toEqual([]);
});

test("the site's security policy holds without any header", async ({ browser, site }) => {
  const page = await browser.newPage();
  await page.addInitScript(WITHOUT_SERVICE_WORKERS.missing);
  await page.goto(site.url);
  await link(page, "Start a run").waitFor();
  await expect(page.addScriptTag({ content: "document.title = 'Inline'" })).rejects.toThrow(
    /Policy/,
  );
  await expect(page).toHaveTitle("Solarium");
  await page.close();
});
