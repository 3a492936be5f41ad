// Measures the page's speed, memory and size, served by the real binary in Chromium.

import { chromium } from "@playwright/test";
import { reportCores } from "../browser/devices.mjs";
import { button, heading, link, skipPractice } from "../browser/fixtures.mjs";
import { startPublishedSearch } from "../browser/searches.mjs";
import { afterWins, SAMPLE_RUNS, sol, storedRun } from "../support/runs.mjs";
import { launchOptions } from "../support/setup.mjs";
import { startServer } from "../support/solarium.mjs";

/** Counts frames, and times the engine's messages, since Stop takes effect only between two. */
function instrument() {
  // The targets are for two threads, whatever this machine has.
  Object.defineProperty(navigator, "hardwareConcurrency", { value: 2 });
  const meter = { frames: 0, messageTimes: [] };
  globalThis.meter = meter;
  const count = () => {
    meter.frames++;
    requestAnimationFrame(count);
  };
  requestAnimationFrame(count);
  globalThis.Worker = class extends Worker {
    constructor(...args) {
      super(...args);
      this.addEventListener(
        "message",
        ({ data }) => data.seconds && meter.messageTimes.push(data.seconds),
      );
    }
  };
}

async function framesPerSecond(page, during) {
  const read = () => page.evaluate(() => [meter.frames, performance.now() / 1000]);
  const [frames, start] = await read();
  await during();
  const [framesAfter, end] = await read();
  return (framesAfter - frames) / (end - start);
}

/** Times from pressing Other waves until the page shows them all, as the median of five. */
async function missionMilliseconds(page, waves) {
  await page.getByRole("slider", { name: "Waves", exact: true }).fill(String(waves));
  return page.evaluate(async () => {
    const designer = document.querySelector(".wave-designer");
    const settled = () =>
      new Promise((resolve) => {
        const look = () => designer.ariaBusy === "false" && resolve();
        new MutationObserver(look).observe(designer, { attributeFilter: ["aria-busy"] });
        setTimeout(look);
      });
    const times = [];
    for (let round = 0; round < 5; round++) {
      await settled();
      await new Promise((resolve) => setTimeout(resolve, 500));
      const start = performance.now();
      [...designer.querySelectorAll("button")]
        .find((each) => each.textContent.includes("Other waves"))
        .click();
      await settled();
      times.push(performance.now() - start);
    }
    return times.sort((a, b) => a - b)[2];
  });
}

/** Times a default run of each game, in seconds of the engine's work. */
async function rulesetSeconds(browser, url, threads) {
  const page = await browser.newPage();
  await reportCores(page, threads);
  const seconds = {};
  // The first run only warms the module up.
  for (const game of ["chase", "board", "chase"]) {
    await page.goto(`${url}#/${game}`);
    await page
      .getByRole("heading", { level: 1, name: game === "board" ? "board" : "prey" })
      .waitFor();
    await page.getByLabel("Seed").fill("1");
    await page.getByRole("button", { name: "Evolve" }).click();
    await heading(page, "Evolving").waitFor();
    await heading(page, "Finished").waitFor();
    seconds[game] = Number(await page.locator("[data-seconds]").getAttribute("data-seconds"));
  }
  await page.close();
  return seconds;
}

/** Weighs all that was asked for before a fighter moved, which is when the weights are asked for. */
export async function firstDownload(page, url) {
  await page.goto(url);
  await page.waitForFunction(() =>
    performance.getEntries().some(({ name }) => name.endsWith(".weights")),
  );
  return page.evaluate(() => {
    const entries = performance.getEntries();
    const moved = entries.find(({ name }) => name.endsWith(".weights")).startTime;
    const before = entries.filter(({ startTime }) => startTime < moved);
    return before.reduce((sum, { transferSize }) => sum + (transferSize ?? 0) / 1000, 0);
  });
}

/** Measures a run's fourth fight, during which the fifth foe is bred. */
export async function whileBreeding(browser, url) {
  const page = await browser.newPage({
    viewport: { width: 1280, height: 800 },
    serviceWorkers: "block",
  });
  await page.addInitScript(instrument);
  await skipPractice(page);
  await page.goto(`${url}licences.txt`);
  const stored = storedRun(afterWins(SAMPLE_RUNS.fresh, 3).code);
  await page.evaluate((entries) => Object.assign(localStorage, entries), stored);
  await page.goto(`${url}#/run`);
  await button(page, "Resume").click();
  await page.waitForFunction(() => meter.messageTimes.length > 0);
  const start = performance.now();
  const busy = await framesPerSecond(page, async () => {
    const code = () =>
      page.evaluate((key) => JSON.parse(localStorage[key]).code, Object.keys(stored)[0]);
    while (sol.gauntletStep(await code()).work) await page.waitForTimeout(250);
  });
  const seconds = (performance.now() - start) / 1000;
  const idle = await framesPerSecond(page, () => page.waitForTimeout(3000));
  await page.close();
  return { frames: busy / idle, seconds };
}

export async function inBrowser() {
  const [server, browser] = [await startServer(), await chromium.launch(await launchOptions())];
  try {
    const page = await browser.newPage({ viewport: { width: 1280, height: 800 } });
    page.setDefaultTimeout(600_000);
    await page.addInitScript(instrument);
    const untilFinished = () => heading(page, "Finished").waitFor();

    const kilobytes = await firstDownload(page, server.url);

    await link(page, "Evolve").click();
    await startPublishedSearch(page, { seed: 1 });
    const evolveFrames = await framesPerSecond(page, untilFinished);
    const visibleRunSeconds = await page.evaluate(() => meter.messageTimes.at(-1));
    const { bytes } = await page.evaluate(() => performance.measureUserAgentSpecificMemory());

    await page.evaluate(() => meter.messageTimes.splice(0));
    await startPublishedSearch(page, {
      Algorithm: "fi2ns",
      Population: 500,
      Archived: 500,
      Neighbours: 500,
      Generations: 8,
      Repeats: 1,
    });
    await heading(page, "Evolving").waitFor();
    await untilFinished();
    const messageTimes = await page.evaluate(() => meter.messageTimes);
    const gaps = messageTimes.map((seconds, index) => seconds - (messageTimes[index - 1] ?? 0));
    const longestSlice = 1000 * Math.max(...gaps);

    const watch = async () => {
      await page.goto(`${server.url}#/arena?leftBy=classic&rightBy=classic`);
      await page.waitForFunction(() => document.querySelector("canvas")?.scene?.().tick > 0);
      return framesPerSecond(page, () => page.waitForTimeout(5000));
    };
    const idleFrames = await watch();
    await page.goto(`${server.url}#/arena?leftBy=classic&rightBy=strong`);
    await page.waitForFunction(() => document.querySelector("canvas").scene().tick < 60);
    await page.waitForFunction(() => document.querySelector("canvas").scene().tick > 0);
    const clock = () =>
      page.evaluate(() => [
        document.querySelector("canvas").scene().tick,
        performance.now() / 1000,
      ]);
    const [firstTick, start] = await clock();
    // This is shorter than any ring-out takes, after which the match is held for a moment.
    const strongFrames = await framesPerSecond(page, () => page.waitForTimeout(3000));
    const [lastTick, end] = await clock();
    const strongTicks = (lastTick - firstTick) / (end - start);

    await page.goto(`${server.url}#/waves`);
    const missions = {
      ten: await missionMilliseconds(page, 10),
      hundred: await missionMilliseconds(page, 100),
    };

    await page.goto(server.url);
    await link(page, "Evolve").click();
    await link(page, "The published search").click();
    await page.getByText("Settings", { exact: true }).click();
    await button(page, "Reset to the published settings").click();
    await startPublishedSearch(page, { Generations: 1000 });
    const busyFrames = await watch();

    await page.goto(`${server.url}#/device`);
    await page.reload();
    await button(page, "Measure this device").click();
    await page.getByText("Done.").waitFor();
    const { runs, kernels, players } = JSON.parse(
      await page.locator("[data-results]").getAttribute("data-results"),
    );
    return {
      version: browser.version(),
      rulesets: [
        await rulesetSeconds(browser, server.url, 1),
        await rulesetSeconds(browser, server.url, 2),
      ],
      breeding: await whileBreeding(browser, server.url),
      megabytes: bytes / 1e6,
      ...{ kilobytes, evolveFrames, visibleRunSeconds, longestSlice, idleFrames, busyFrames },
      ...{ kernels, players, runs, strongFrames, strongTicks, missions },
    };
  } finally {
    await browser.close();
    server.stop();
  }
}
