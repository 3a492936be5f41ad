// Sets up, starts, interrupts and waits for searches.

import { button, expect, heading, link } from "./fixtures.mjs";

/** Waits for a search to finish. Only the test's time-out bounds that, since machines differ. */
export function finished(page) {
  return heading(page, "Finished").waitFor({ timeout: 0 });
}

export async function runSearch(page) {
  await button(page, "Evolve").click();
  await finished(page);
}

/** Uses one core until the next reload, so that a search lasts long enough to be interrupted. */
export function useOneCore(page) {
  return page.evaluate(() => {
    Object.defineProperty(navigator, "hardwareConcurrency", { value: 1 });
  });
}

/** Calls `start`, and reloads with the search's second checkpoint in storage, and no later one. */
export async function reloadMidRun(page, start) {
  await useOneCore(page);
  await page.evaluate(() => {
    const [{ setItem }, stored] = [Storage.prototype, new Set()];
    globalThis.cutOff = new Promise((resolve) => {
      Storage.prototype.setItem = function (key, checkpoint) {
        setItem.call(this, key, checkpoint);
        if (stored.add(checkpoint).size < 2) return;
        Object.assign(Storage.prototype, { setItem() {}, removeItem() {} });
        resolve();
      };
    });
  });
  await start();
  await page.evaluate(() => cutOff);
  await page.reload();
}

/** With these settings, Sol's published search finds feasible characters in a moment. */
export const QUICK_SEARCH = { "Start from": "existing", Generations: 2, seed: 1 };

/** Starts Sol's published search from the Evolve view. `settings` are given by their labels. */
export async function startPublishedSearch(page, { seed, ...settings }) {
  await link(page, "The published search").click();
  await page.getByText("Settings", { exact: true }).waitFor();
  const summary = page.locator("details:not([open]) > summary", { hasText: "Settings" });
  if (await summary.count()) await summary.click();
  if (seed !== undefined) await page.getByLabel("Seed").fill(String(seed));
  for (const [label, value] of Object.entries(settings)) {
    const field = page.getByRole("form").getByLabel(new RegExp(`^${label}`));
    await (typeof value === "number" ? field.fill(String(value)) : field.selectOption(value));
  }
  await page.getByRole("button", { name: /^Evolve/ }).click();
}

/** Fills in the Evolve view for an atlas of so many matches, with seed 1. */
export async function configureAtlas(page, matches) {
  await page.locator("summary", { hasText: "Change the settings" }).click();
  await page.getByLabel("Matches", { exact: true }).fill(String(matches));
  await page.getByLabel("Seed").fill("1");
}

/** Checks how many ticks a search simulated, which changes if any match differs by a bit. */
export function expectRunTicks(page, ticks) {
  return expect(page.getByLabel("Progress")).toHaveAttribute("data-ticks", String(ticks));
}

/** Fills in the Evolve view for a quick, seeded search for VGDL levels. */
export async function configureLevelSearch(page, generations = 1) {
  await page.getByText("Size and search").click();
  for (const [label, value] of Object.entries({ Seed: 1, Rulesets: 3, Generations: generations }))
    await page.getByLabel(label, { exact: true }).fill(String(value));
}
