// Builds the drivers of board games and predator/prey games, which share their views.

import { expect, link } from "./fixtures.mjs";
import { runSearch } from "./searches.mjs";
import { atRoute, sampleLink, view } from "./views.mjs";

/** Locates the line that says whose turn it is, or how the game ended. */
export const gameStatus = (page) => page.locator(".game-status");
export const gameOver = (page) => page.locator(".game-status.over");

async function search(page, objective) {
  await link(page, "Evolve new ones").click();
  await page.getByLabel(/^For/).selectOption(objective);
  await page.getByLabel("Generations").fill("5");
  await page.getByLabel("Seed").fill("1");
  await runSearch(page);
}

const picture = (page) => page.locator(".play-area svg").first().innerHTML();
const outcome = async (page) => [await gameStatus(page).innerText(), await picture(page)];

/** Completes a driver that has `name`, `surface`, `playToEnd` and a way to make one `move`. */
export function rulesetDriver(id, { move, ...driver }) {
  return {
    ...driver,
    async evolve(page) {
      await search(page, "combined");
      await link(page, "Rules").first().click();
    },
    content: (page) => page.getByLabel("Genes").inputValue(),
    async play(page) {
      const before = await outcome(page);
      await move(page);
      await expect.poll(() => outcome(page)).not.toEqual(before);
    },
    outcome,
    tours: {
      ...driver.tours,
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
