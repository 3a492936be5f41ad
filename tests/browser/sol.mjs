// Sets up Sol's searches, and maps its arena to the screen.

import { expect, link } from "./fixtures.mjs";
import { stage } from "./time.mjs";

/** Settings of Sol's published search that find feasible characters in a moment. */
export const QUICK_SEARCH = { "Start from": "existing", Generations: 2, seed: 1 };

/** Starts Sol's published search from the Evolve view. `settings` are given by their labels. */
export async function startPublishedSearch(page, { seed, ...settings }) {
  await link(page, "The published search").click();
  await page.getByText("Settings", { exact: true }).waitFor();
  await page.getByLabel("Seed").waitFor();
  if (seed !== undefined) await page.getByLabel("Seed").fill(String(seed));
  const summary = page.locator("details:not([open]) > summary", { hasText: "Settings" });
  if (Object.keys(settings).length > 0 && (await summary.count())) await summary.click();
  for (const [label, value] of Object.entries(settings)) {
    const field = page.getByRole("form").getByLabel(new RegExp(`^${label}`));
    await (typeof value === "number" ? field.fill(String(value)) : field.selectOption(value));
  }
  await page.getByRole("button", { name: /^Evolve/ }).click();
}

/** Fills in the Evolve view for an atlas of so many matches, with seed 1. */
export async function configureAtlas(page, matches) {
  await page.locator("summary", { hasText: "Ask your own question" }).click();
  await page.getByLabel("Matches", { exact: true }).fill(String(matches));
  await page.getByLabel("Seed").fill("1");
}

/** Checks how many ticks a search simulated, which changes if any match differs by a bit. */
export function expectRunTicks(page, ticks) {
  return expect(page.getByLabel("Progress")).toHaveAttribute("data-ticks", String(ticks));
}

/** Resolves to where a point of the arena is in the window, when the arena is not turned. */
export async function arenaToScreen(page, { x, y }) {
  const box = await stage(page).boundingBox();
  return [box.x + (x / 1600) * box.width, box.y + (y / 900) * box.height];
}
