import { readFileSync } from "node:fs";
import axe from "axe-core";
import { button, expect, heading, link, scene, startRun, test } from "./fixtures.mjs";

const samples = JSON.parse(readFileSync(new URL("../samples/links-v1.json", import.meta.url)));

/** Every view and dialog, in an order in which each follows from the last. */
const TOUR = {
  home: (page) => page.goto("/"),
  share: async (page) => {
    await button(page, "Share").first().click();
    await button(page, "Copy link").waitFor();
  },
  characters: async (page) => {
    await button(page, "Close").click();
    await link(page, "Characters").click();
    await button(page, "Keep in my collection").first().click();
  },
  evolve: async (page) => {
    await link(page, "Evolve").click();
    await startRun(page, { "Start from": "existing", Generations: 4 });
    await heading(page, "Finished").waitFor();
  },
  practice: (page) => link(page, "Arena").click(),
  arena: (page) => button(page, "Skip").click(),
  pause: (page) => button(page, "Pause").click(),
  controls: (page) => button(page, "Controls").click(),
  picker: async (page) => {
    await button(page, "Close").click();
    await page.getByTitle("Choose another character").first().click();
  },
  editor: async (page) => {
    await page.goto("/#/edit");
    await page.getByText("2,000 matches").waitFor();
  },
  ...Object.fromEntries(
    ["character", "challenge", "run", "replay", "newer"].map((kind) => [
      kind,
      (page) => page.goto(`/#/s/${samples[kind]}`),
    ]),
  ),
  device: (page) => page.goto("/#/device"),
};

for (const [width, height] of [
  [1440, 900],
  [390, 844],
]) {
  test.describe(`at ${width} pixels`, () => {
    test.use({
      viewport: { width, height },
      hasTouch: width < 500,
      isMobile: width < 500,
      newcomer: true,
    });

    test("every view fits, and has no serious axe-core finding", async ({ page }, info) => {
      for (const [view, visit] of Object.entries(TOUR)) {
        await visit(page);
        await page.waitForTimeout(700);
        await page.screenshot({ path: info.outputPath(`${view}-${width}.png`) });
        await page.evaluate(axe.source);
        const { violations } = await page.evaluate(() => axe.run());
        const serious = violations.filter(
          ({ impact }) => impact === "serious" || impact === "critical",
        );
        expect
          .soft(
            serious.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
            view,
          )
          .toEqual([]);
        expect
          .soft(await page.evaluate(() => document.documentElement.scrollWidth), view)
          .toBe(width);
      }
    });
  });
}

test("with reduced motion the front page's match waits to be started", async ({ page }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto("/");
  await button(page, "Run the match").waitFor();
  const { tick } = await scene(page);
  await page.waitForTimeout(500);
  expect((await scene(page)).tick).toBe(tick);
  await button(page, "Run the match").press("Enter");
  await expect.poll(async () => (await scene(page)).tick).toBeGreaterThan(tick);
});
