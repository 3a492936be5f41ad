// Drives Levels, which evolves levels for arcade games that are described in VGDL.

import { button, expect, link } from "../fixtures.mjs";
import { configureLevelSearch, runSearch } from "../searches.mjs";
import { downloaded } from "../sharing.mjs";
import { fastForwardUntil, holdKeyFor, playFor, scene, stage } from "../time.mjs";
import { atRoute, css, inView, press, tall, view } from "../views.mjs";

const levelText = (page) => page.getByLabel("Level", { exact: true });
const turnByTurn = (page) => page.getByLabel("Pace").selectOption("Turn by turn");
const awaitVerdict = (page) => page.locator(".playtest .level-outcome").waitFor();

async function search(page) {
  await link(page, "Evolve").click();
  await configureLevelSearch(page);
  await runSearch(page);
}

async function openPainter(page) {
  await link(page, "Edit or share").first().click();
  await levelText(page).waitFor();
}

async function watchComputer(page) {
  await page.getByLabel("Watch").selectOption("The weak player");
  await page.getByLabel("Time").waitFor({ timeout: 0 });
}

export default {
  name: "Levels",
  evolve: (page) => search(page).then(() => openPainter(page)),
  async content(page) {
    // A level's link opens it for playing, and its files are one step away.
    await levelText(page).or(link(page, "Edit or share")).waitFor();
    if (await link(page, "Edit or share").isVisible()) await openPainter(page);
    const game = await downloaded(page, () => button(page, "Save the game").click());
    return { game, level: await levelText(page).inputValue() };
  },
  async play(page) {
    const before = await playFor(page, 1);
    expect((await holdKeyFor(page, "KeyD", 3)).tick).toBeGreaterThan(before.tick);
  },
  async playToEnd(page) {
    await page.getByLabel("Pace").selectOption("Fast");
    await fastForwardUntil(page, ({ ending }) => ending);
  },
  outcome: scene,
  surface: stage,
  realTime: { route: "vgdl-play", prepare: turnByTurn, key: "Space", measure: ({ tick }) => tick },
  tours: {
    vgdl: [
      atRoute("description", "vgdl"),
      atRoute("levels", "vgdl-levels"),
      tall(view("painter", openPainter, inView, css(".paint-canvas"), css(".brushes"))),
      view("level", press("Play"), stage),
      view("level paused", press("Pause"), inView),
      view("level replay", watchComputer, css(".transport")),
      tall(view("results", search)),
      view("rules", press("Its rules")),
      view("tried level", [press("Close"), openPainter, awaitVerdict]),
    ],
  },
};
