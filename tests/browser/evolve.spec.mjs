// Tests Sol's searches in the page: their results, pausing, resuming and errors.

import { readFileSync } from "node:fs";
import { solarium } from "../support/solarium.mjs";
import { button, expect, expectAlert, figure, heading, link, test } from "./fixtures.mjs";
import { expectRunTicks, finished, reloadMidRun, startPublishedSearch } from "./searches.mjs";
import { downloaded } from "./sharing.mjs";
import { arenaToScreen, playUntil, scene, startFight, useManualFrames } from "./time.mjs";

const QUICK = { "Start from": "existing", Generations: 3, seed: 1 };
const QUICK_FLAGS = "--init existing --generations 3 --seed 1".split(" ");

const feasibleCards = (page) => page.locator('.card[data-feasible="true"]');

async function expectSameAsNative(page, out, flags) {
  const [native] = solarium("evolve", "--out", out, ...flags);
  expect(native.characters.length).toBeGreaterThan(0);
  await finished(page);
  const files = native.characters.map((path) => readFileSync(path, "utf8"));
  await expect(feasibleCards(page).locator("h3")).toHaveText(
    files.map((file) => JSON.parse(file).name),
  );
  for (const index of [0, files.length - 1]) {
    const save = () => button(feasibleCards(page).nth(index), "Save file").click();
    expect(await downloaded(page, save)).toBe(files[index]);
  }
  await expectRunTicks(page, native.ticks);
}

test("a visitor sees a fight, evolves on every core and fights with a result", async ({ page }) => {
  await page.goto("/");
  const opening = await scene(page);
  await expect
    .poll(async () => (await scene(page)).fighters[0].position)
    .not.toEqual(opening.fighters[0].position);

  await link(page, "Evolve").click();
  await link(page, "The atlas").click();
  const estimate = page.waitForFunction(() => /Time left\d/.test(document.body.textContent));
  await button(page, "Evolve").click();
  await estimate;
  const cores = await page.evaluate(() => Math.min(navigator.hardwareConcurrency, 64));
  await expect(figure(page, "Running on")).toHaveText(new RegExp(`^${cores} thread`));
  // There is one worker for the engine, and one for each of rayon's threads.
  if (cores > 1) await expect.poll(() => page.workers().length).toBe(cores + 1);
  await finished(page);
  await expect(figure(page, "Matches")).toHaveText(/^(47,9\d\d|48,000)$/);
  await expect(page.locator(".style-map .confirmed")).toHaveCount(
    Number(await figure(page, "Styles found").innerText()),
  );

  await page.locator(".style-map .confirmed").first().click();
  const best = page.locator(".card");
  const name = await best.locator("h3").innerText();
  await useManualFrames(page);
  await link(best, "Play").click();
  await expect(page.getByLabel("Left fighter")).toContainText(name);
  await startFight(page);
  await page.mouse.move(...(await arenaToScreen(page, { x: 1590, y: 450 })));
  await page.mouse.down();
  await playUntil(page, ({ fighters: [{ cast, facing }] }) => cast && facing.x > 0);
  await page.mouse.up();

  await page.goBack();
  await expect(best.locator("h3")).toHaveText(name);
});

test("a default run gives the same bits in the page as natively", async ({ page }, info) => {
  await page.goto("/#/evolve");
  await startPublishedSearch(page, { seed: "18446744073709551615" });
  await expectSameAsNative(page, info.outputPath("run"), ["--seed", "18446744073709551615"]);
  await expect(page.locator(".chart canvas")).toHaveCount(2);
});

test("without isolation the page says that it has one worker, and finds the same", async ({
  page,
  server,
}, info) => {
  await page.goto(`${server.url.replace("127.0.0.1", "insecure.test")}#/evolve`);
  expect(await page.evaluate(() => [crossOriginIsolated, typeof SharedArrayBuffer])).toEqual([
    false,
    "undefined",
  ]);
  await startPublishedSearch(page, { ...QUICK, Algorithm: "fi2ns", "Judged by": "described" });
  await expect(page.getByText("Running on one worker")).toBeVisible();
  const flags = [...QUICK_FLAGS, "--algorithm=fi2ns", "--player=described"];
  await expectSameAsNative(page, info.outputPath("run"), flags);
  expect(page.workers()).toHaveLength(1);
});

test("pausing changes nothing, and stopping keeps what was found", async ({ page }, info) => {
  test.slow();
  await page.goto("/#/evolve");
  // Pause is pressed from inside the page, because the run could end while a click is on its way.
  const pausing = page.waitForFunction(() => {
    const panel = document.querySelector(".run");
    if (!(panel?.dataset.ticks > 0)) return false;
    [...panel.querySelectorAll("button")].find((each) => /Pause/.test(each.textContent)).click();
    return true;
  });
  await startPublishedSearch(page, { ...QUICK, Repeats: 60 });
  await pausing;
  // The batch of matches that was under way still adds to the count.
  let before;
  const isStill = async () => {
    const last = before;
    before = await figure(page, "Matches").innerText();
    return before === last;
  };
  await expect.poll(isStill, { intervals: [1000] }).toBe(true);
  await heading(page, "Paused").waitFor();
  await button(page, "Resume").click();
  await expectSameAsNative(page, info.outputPath("run"), [...QUICK_FLAGS, "--repeats", "60"]);

  await startPublishedSearch(page, { Generations: 5000, Repeats: 10 });
  await expect(figure(page, "Generation")).toHaveText(/^[1-9]\d* of 5000/);
  await startPublishedSearch(page, { Generations: 1 });
  await button(page, "Undo").last().click();
  await expect(figure(page, "Generation")).toHaveText(/of 5000/);
  await button(page, "Resume").click();
  await button(page, "Stop").click();
  await expect(heading(page, "Stopped")).toBeVisible();
  await expect(page.locator(".card")).toHaveCount(40);
});

test("a run of the published search outlasts its tab, and ends as an unbroken one", async ({
  page,
}, info) => {
  await page.goto("/#/evolve");
  await reloadMidRun(page, () => startPublishedSearch(page, { ...QUICK, Repeats: 100 }));
  await button(page, "Resume").click();
  await expectSameAsNative(page, info.outputPath("run"), [...QUICK_FLAGS, "--repeats", "100"]);
});

test("nonsensical settings are refused, and the last run stays", async ({ page }) => {
  await page.goto("/#/evolve");
  await startPublishedSearch(page, { Population: 2, Generations: 1, seed: 1 });
  await expect(page.getByText("No character meets all five criteria")).toBeVisible();
  await startPublishedSearch(page, { seed: "twelve" });
  await expectAlert(page, "The seed must be a whole number");
  await startPublishedSearch(page, { seed: 1, Population: 500, Generations: 9000 });
  await expectAlert(page, "generations: can be at most 800");
  await startPublishedSearch(page, { Population: 1, Generations: 1 });
  await expect(page.locator("input:invalid")).toHaveAttribute("name", "population");
  await expect(page.locator(".card")).toHaveCount(2);
});

test("a worker that cannot load is reported, and the run is tried again", async ({
  page,
  context,
}) => {
  await context.route("**/worker-*.js", (route) => route.abort());
  await page.goto("/#/evolve");
  await startPublishedSearch(page, QUICK);
  await expectAlert(page, "the background worker stopped");
  await context.unrouteAll();
  await button(page, "Try again").click();
  await finished(page);
});
