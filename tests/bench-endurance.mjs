// Compares a tab's memory after ten and fifty games: node tests/bench-endurance.mjs [GAME...]

import { setTimeout as sleep } from "node:timers/promises";
import { chromium } from "@playwright/test";
import { prependToWorkers } from "./browser/devices.mjs";
import { button, heading, link, skipPractice } from "./browser/fixtures.mjs";
import { startPublishedSearch } from "./browser/searches.mjs";
import { waitForFirstTick } from "./browser/time.mjs";
import { launchOptions } from "./support/setup.mjs";
import { startServer } from "./support/solarium.mjs";

const [EARLY, LATE] = [10, 50];
const visit = (page, view) => page.evaluate((hash) => location.replace(hash), `#/${view}`);

/** Each game's round evolves something and plays it. */
const ROUNDS = {
  async Sol(page, seed) {
    await visit(page, "evolve");
    await startPublishedSearch(page, { "Start from": "existing", Generations: 2, seed });
    await finished(page, seed);
    await link(page.locator(".card").first(), "Play").click();
    await waitForFirstTick(page);
    await page.keyboard.press("Space", { delay: 300 });
  },
  async Waves(page) {
    await visit(page, "waves");
    await page.getByLabel("Intensity, point 6").press("ArrowDown");
    await page.locator(".wave-card").nth(5).click();
    await page.getByRole("link", { name: /^Skilled/ }).click();
    await waitForFirstTick(page);
  },
  async "Board games"(page, seed) {
    await openEvolvedGame(page, "board", seed);
    await page.locator(".board .movable").first().or(page.locator(".game-status.over")).click();
  },
  async "Predator/prey games"(page, seed) {
    await openEvolvedGame(page, "chase", seed);
    await page.locator(".chase").waitFor();
    await page.keyboard.press("ArrowUp", { delay: 300 });
  },
  async Levels(page, seed) {
    await visit(page, "vgdl");
    await page.getByText("Size and search").click();
    await page.getByLabel("Generations").fill("1");
    await page.getByLabel("Thinking, in steps").fill("10");
    await page.getByLabel("Seed").fill(String(seed));
    await page.getByRole("button", { name: /^Evolve/ }).click();
    await button(page, "Stop").waitFor();
    await heading(page, "Finished").waitFor();
    await link(page.locator(".game-card").first(), "Play").click();
    await page.getByLabel("Watch").waitFor();
    await page.keyboard.press("ArrowUp", { delay: 300 });
  },
};

async function openEvolvedGame(page, game, seed) {
  await visit(page, game);
  await page.getByLabel("Seed").fill(String(seed));
  await page.getByRole("button", { name: /^Evolve/ }).click();
  await heading(page, "Evolving").waitFor();
  await heading(page, "Finished").waitFor();
  await link(page.locator(".game-card").first(), "Play").click();
}

async function finished(page, seed) {
  await page.locator(`.figures dd:text-is("${seed}")`).last().waitFor();
  await heading(page, "Finished").waitFor();
}

/** Lets each thread that makes WebAssembly memory say how much it has. */
function trackMemories() {
  const memories = [];
  globalThis.wasmBytes = () => memories.reduce((sum, each) => sum + each.buffer.byteLength, 0);
  WebAssembly.Memory = class extends WebAssembly.Memory {
    constructor(limits) {
      super(limits);
      memories.push(this);
    }
  };
}

async function resourceUsage(page, session) {
  await visit(page, "games");
  await page.waitForTimeout(1000);
  await session.send("HeapProfiler.collectGarbage");
  const { metrics } = await session.send("Performance.getMetrics");
  const metric = (wanted) => metrics.find(({ name }) => name === wanted).value;
  // The pool's threads share their engine's memory, and never answer.
  const bytesOf = (each) =>
    Promise.race([each.evaluate("wasmBytes()").catch(() => 0), sleep(2000, 0)]);
  const bytes = await Promise.all([page, ...page.workers()].map(bytesOf));
  return {
    workers: page.workers().length,
    "wasm MB": bytes.reduce((a, b) => a + b) / 1e6,
    "heap MB": metric("JSHeapUsedSize") / 1e6,
    nodes: metric("Nodes"),
    listeners: metric("JSEventListeners"),
  };
}

const server = await startServer();
const browser = await chromium.launch(await launchOptions());
const table = {};
try {
  for (const [game, round] of Object.entries(ROUNDS)) {
    if (process.argv.length > 2 && !process.argv.includes(game)) continue;
    const context = await browser.newContext({ baseURL: server.url });
    await context.addInitScript(trackMemories);
    await skipPractice(context);
    await prependToWorkers(context, trackMemories);
    const page = await context.newPage();
    const session = await context.newCDPSession(page);
    await session.send("Performance.enable");
    await page.goto("/");
    const held = [];
    for (let number = 1; number <= LATE; number++) {
      await round(page, 1000 + number);
      if (number === EARLY || number === LATE) held.push(await resourceUsage(page, session));
    }
    const growth = ([name, early]) => [
      name,
      `${+early.toFixed(1)} × ${(held[1][name] / early).toFixed(2)}`,
    ];
    table[game] = Object.fromEntries(Object.entries(held[0]).map(growth));
    await context.close();
  }
} finally {
  console.log(`After ${EARLY} rounds, and how many times that after ${LATE}:`);
  console.table(table);
  await browser.close();
  await server.stop();
}
