// Builds the drivers of board games and predator/prey games, which share their views.

import { link } from "./fixtures.mjs";
import { runSearch } from "./time.mjs";
import { atRoute, sampleLink, view } from "./views.mjs";

/** Locates the line that says whose turn it is, or how the game ended. */
export const gameStatus = (page) => page.locator(".verdict");
export const gameOver = (page) => page.locator(".verdict.over");

async function search(page, objective) {
  await link(page, "Evolve new ones").click();
  await page.getByLabel(/^For/).selectOption(objective);
  await page.getByLabel("Generations").fill("5");
  await page.getByLabel("Seed").fill("1");
  await runSearch(page);
}

/** Completes a driver that has a `name`, a `surface` and ways to play. */
export function rulesetDriver(id, driver) {
  const picture = (page) => page.locator(".table svg").first();
  return {
    ...driver,
    async evolve(page) {
      await search(page, "combined");
      await link(page, "Rules").first().click();
    },
    content: (page) => page.getByLabel("Genes").inputValue(),
    outcome: async (page) => [await gameStatus(page).innerText(), await picture(page).innerHTML()],
    tours: {
      [id]: [
        atRoute("evolve", id),
        sampleLink(id),
        atRoute("play", `${id}-play`, driver.surface),
        sampleLink(`${id}Replay`),
        atRoute("gallery", `${id}-games`),
        view("Pareto front", (page) => search(page, "pareto")),
      ],
    },
  };
}
