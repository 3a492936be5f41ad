// Checks how much shared memory the page reserves, since phones refuse about 600 MB of it.

import { prependToWorkers, reportCores } from "./devices.mjs";
import { button, expect, figure, heading, link, test } from "./fixtures.mjs";
import { finished, startPublishedSearch } from "./searches.mjs";

const MAX_RESERVED_BYTES = 300e6;

/** Resolves to a function that lists the bytes of shared memory that each thread has reserved. */
async function countReservations(page) {
  const count = () => {
    WebAssembly.Memory = class extends WebAssembly.Memory {
      constructor(limits) {
        super(limits);
        if (limits.shared) console.log(`reserved ${limits.maximum * 65536}`);
      }
    };
  };
  await page.addInitScript(count);
  await prependToWorkers(page.context(), count);
  const reserved = new Map();
  page.on("console", (message) => {
    const [, bytes] = message.text().match(/^reserved (\d+)$/) ?? [];
    const owner = message.worker() ?? page;
    if (bytes) reserved.set(owner, (reserved.get(owner) ?? 0) + Number(bytes));
  });
  page.on("worker", (worker) => worker.on("close", () => reserved.delete(worker)));
  return () => [...reserved.values()];
}

const sum = (numbers) => numbers.reduce((a, b) => a + b, 0);

test("a study view reserves nothing, and every module and pool together at most 300 MB", async ({
  page,
}) => {
  await reportCores(page, 4);
  const reserved = await countReservations(page);
  await page.goto("/#/rank");
  await page.locator("main h1").waitFor();
  await link(page, "Studies").click();
  await heading(page, "Studies").waitFor();
  expect(reserved()).toEqual([]);

  await page.goto("/#/evolve");
  await startPublishedSearch(page, { "Start from": "existing", Generations: 1, seed: 1 });
  await finished(page);
  await page.goto("/#/board");
  await button(page, "Evolve").click();
  await expect.poll(() => reserved().length).toBe(2);
  await finished(page);
  expect(sum(reserved())).toBeLessThanOrEqual(MAX_RESERVED_BYTES);

  // This view has a pool of its own.
  await page.goto("/#/device");
  await button(page, "Measure this device").click();
  await expect.poll(() => reserved().length).toBe(1);
});

test("the device is not measured while two searches hold their pools", async ({ page }) => {
  await reportCores(page, 2);
  const reserved = await countReservations(page);
  await page.goto("/#/evolve");
  await startPublishedSearch(page, { Generations: 1000, seed: 1 });
  await button(page, "Pause").click();
  await page.goto("/#/board");
  await page.getByLabel("Generations").fill("10000");
  await button(page, "Evolve").click();
  await expect.poll(() => reserved().length).toBe(2);
  await page.goto("/#/device");
  await button(page, "Measure this device").click();
  await expect(page.getByText("Two searches are under way")).toBeVisible();
  expect(sum(reserved())).toBeLessThanOrEqual(MAX_RESERVED_BYTES);
});

test("the largest pool has room for a run", async ({ page }) => {
  await reportCores(page, 256);
  await page.goto("/#/evolve");
  await startPublishedSearch(page, { "Start from": "existing", Generations: 1, seed: 1 });
  await finished(page);
  await expect(figure(page, "Running on")).toHaveText("32 threads");
});
