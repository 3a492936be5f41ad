// Checks that canvases stay sharp when the screen's pixel ratio changes.

import { REAL_TIME_GAMES } from "./drivers.mjs";
import { expect, test } from "./fixtures.mjs";
import { finished, startPublishedSearch } from "./searches.mjs";
import { useManualFrames } from "./time.mjs";

/** Resolves to a function that changes the screen's pixel ratio, and keeps the window's size. */
async function monitorOf(page) {
  const session = await page.context().newCDPSession(page);
  return async (deviceScaleFactor) => {
    const metrics = { ...page.viewportSize(), deviceScaleFactor, mobile: false };
    await session.send("Emulation.setDeviceMetricsOverride", metrics);
    // Unlike a real monitor, the override does not make Chromium evaluate media queries again. This does.
    for (const media of ["screen", ""]) await session.send("Emulation.setEmulatedMedia", { media });
  };
}

/** Returns the canvas's pixels per CSS pixel, to the nearest half, or "blank" if it is. */
function density(canvas) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  if (data.every((value, index) => value === data[index % 4])) return "blank";
  return Math.round((2 * canvas.width) / canvas.clientWidth) / 2;
}

const CANVASES = {
  ...Object.fromEntries(
    REAL_TIME_GAMES.map(({ id, realTime }) => [id, [realTime.route, ".stage canvas"]]),
  ),
  "a level's card": ["vgdl-levels", ".game-card canvas"],
  "a level being painted": ["vgdl-level", ".paint-canvas canvas"],
  "a sprite": ["vgdl-level", ".sprite canvas"],
  "a chart": ["evolve", ".chart canvas"],
};

test("every canvas follows the pixel ratio, up and down", async ({ page }) => {
  await useManualFrames(page);
  const moveTo = await monitorOf(page);
  for (const [name, [view, selector]] of Object.entries(CANVASES)) {
    await page.goto("/#/games");
    await expect(page.locator("canvas")).toHaveCount(0);
    await page.goto(`/#/${view}`);
    if (view === "evolve") {
      await startPublishedSearch(page, { Population: 4, Generations: 2, seed: 1 });
      await finished(page);
    }
    const canvas = page.locator(selector).last();
    for (const ratio of [1, 2, 1.5, 1]) {
      await moveTo(ratio);
      await expect.poll(() => canvas.evaluate(density), name).toBe(ratio);
    }
  }
});
