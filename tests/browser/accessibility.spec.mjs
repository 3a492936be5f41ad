// Checks every view with axe-core on a desktop and a phone, and that reduced motion is honoured.
import axe from "axe-core";
import { PHONE, reportPointer } from "./devices.mjs";
import { button, expect, test } from "./fixtures.mjs";
import { playFor, useManualFrames } from "./time.mjs";
import { TOURS, takeTour } from "./tour.mjs";

/** Waits until nothing is still loading, dimmed or fading in. */
async function waitUntilIdle(page) {
  const unready = page.locator(
    '.splash, [aria-busy="true"], .member-card:empty, :text-is("Loading…")',
  );
  await expect(unready).toHaveCount(0, { timeout: 120_000 });
  const settle = () => Promise.allSettled(document.getAnimations().map(({ finished }) => finished));
  await page.evaluate(settle);
}

async function seriousViolations(page) {
  if (!(await page.evaluate(() => "axe" in globalThis))) await page.evaluate(axe.source);
  // Describing every element that passes would take most of the time.
  const run = async () => (await axe.run({ resultTypes: ["violations"] })).violations;
  return (await page.evaluate(run))
    .filter(({ impact }) => impact === "serious" || impact === "critical")
    .map(({ id, nodes }) => `${id}: ${nodes[0].html}`);
}

for (const device of [{ viewport: { width: 1440, height: 900 } }, PHONE]) {
  const { width } = device.viewport;
  test.describe(`at ${width} pixels`, () => {
    test.use(device);

    for (const [title, tour] of Object.entries(TOURS)) {
      test(`every view fits, and has no serious axe-core finding: ${title}`, async ({
        page,
        server,
      }, info) => {
        test.slow();
        await useManualFrames(page);
        await takeTour(tour, page, server, async ({ name, fullPage }) => {
          // The tour clicks, but a phone is to show its touch controls.
          if (device.hasTouch) await reportPointer(page, "touch");
          await waitUntilIdle(page);
          await page.screenshot({ path: info.outputPath(`${name}.png`), fullPage });
          expect.soft(await seriousViolations(page), name).toEqual([]);
          expect
            .soft(await page.evaluate(() => document.documentElement.scrollWidth), name)
            .toBe(width);
          await reportPointer(page, "mouse");
        });
      });
    }
  });
}

test("with reduced motion the front page's match waits to be started", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await useManualFrames(page);
  await page.goto("/");
  expect((await playFor(page, 30)).tick).toBe(0);
  await button(page, "Run the match").press("Enter");
  expect((await playFor(page, 30)).tick).toBe(30);
});
