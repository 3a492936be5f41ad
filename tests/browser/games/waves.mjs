// Drives Waves, in which a fort is defended against evolved waves of enemies.

import { button, expect, link } from "../fixtures.mjs";
import { downloaded } from "../sharing.mjs";
import { fastForwardUntil, playFor, playUntil, scene, stage } from "../time.mjs";
import { atRoute, css, inDialog, inView, press, sampleLink, tall, view } from "../views.mjs";
import { shootWithMouse, waitForWaves, waveLabels } from "../waves.mjs";

const untilEnemies = (page) => playUntil(page, ({ enemies }) => enemies.length > 0);

async function startMission(page) {
  await link(page, "Play").click();
  await playFor(page, 10);
}

async function lowerIntensity(page) {
  await page.getByLabel("Intensity, point 6").press("PageDown");
  await waitForWaves(page);
}

async function watchComputer(page) {
  await page.getByRole("link", { name: /^Skilled/ }).click();
  await fastForwardUntil(page, ({ tick }) => tick > 600);
}

export default {
  name: "Waves",
  async evolve(page) {
    await page.getByRole("slider", { name: "Waves", exact: true }).press("Home");
    await waitForWaves(page);
    const before = await waveLabels(page);
    await page.getByLabel("Difficulty, point 1").press("PageUp");
    await waitForWaves(page);
    expect(await waveLabels(page)).not.toEqual(before);
  },
  content: (page) => downloaded(page, () => button(page, "JSON").click()),
  async play(page) {
    const before = await untilEnemies(page);
    await shootWithMouse(page, ({ shots }) => shots > before.shots);
    expect((await scene(page)).shots).toBeGreaterThan(before.shots);
  },
  playToEnd: (page) => shootWithMouse(page, () => false),
  // The trail of the last shot fades after the game, but a replay stops on it.
  outcome: async (page) => ({ ...(await scene(page)), shot: null }),
  surface: stage,
  realTime: { route: "defend", prepare: untilEnemies, key: "Space", measure: ({ shots }) => shots },
  tours: {
    waves: [
      atRoute("designer", "waves", inView, css(".curve-plot")),
      tall(view("curves", lowerIntensity)),
      view("wave", (page) => page.locator(".wave-card").nth(5).click(), inDialog),
      view("computer's fort", watchComputer),
      atRoute("missions", "missions"),
      sampleLink("mission"),
      view("fort", startMission, stage),
      view("fort paused", press("Pause"), inView),
      sampleLink("defence"),
    ],
  },
};
