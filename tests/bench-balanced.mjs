// Times the balanced search against the atlas in Chromium: node tests/bench-balanced.mjs [SEEDS]

import { installChromium, installPackages, launchOptions, runOrExit } from "./support/setup.mjs";
import { startServer } from "./support/solarium.mjs";

const seeds = Number(process.argv[2] ?? 3);

installPackages();
await installChromium();
if (!process.env.SOLARIUM_BINARY) runOrExit("cargo", ["build", "--release", "--locked"]);
// These import the packages that were just installed.
const { chromium } = await import("@playwright/test");
const { reportCores } = await import("./browser/devices.mjs");
const { button } = await import("./browser/fixtures.mjs");
const { finished } = await import("./browser/searches.mjs");

/** The seconds from pressing Evolve in a new tab to a default run's first result, and to its end. */
async function timeRun(browser, url, method, seed) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
  await reportCores(page, 2);
  await page.goto(`${url}#/evolve?method=${method}`);
  await page.locator("summary", { hasText: "Change the settings" }).click();
  await page.getByLabel("Seed").fill(String(seed));
  await button(page, "Evolve").click();
  const start = performance.now();
  const seconds = () => (performance.now() - start) / 1000;
  await page.locator(".style-map .confirmed").first().waitFor({ timeout: 0 });
  const first = seconds();
  await finished(page);
  const all = seconds();
  await page.close();
  return { first, all };
}

const verdict = (ratio, max) =>
  `${ratio.toFixed(2)}× (at most ${max}${ratio > max ? ": MISSED" : ""})`;
const [server, browser] = [await startServer(), await chromium.launch(await launchOptions())];
try {
  for (let seed = 1; seed <= seeds; seed++) {
    const atlas = (await timeRun(browser, server.url, "atlas", seed)).all;
    const { first, all } = await timeRun(browser, server.url, "balanced", seed);
    console.log(
      `seed ${seed}: the atlas takes ${atlas.toFixed(1)} s, the balanced search ${verdict(all / atlas, 8)},`,
      `and its first result ${verdict(first / atlas, 1)}`,
    );
  }
} finally {
  await browser.close();
  server.stop();
}
