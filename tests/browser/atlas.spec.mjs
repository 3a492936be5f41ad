// Tests Sol's atlas in the page, against the command line's results.

import { readFileSync } from "node:fs";
import { samplePath } from "../support/samples.mjs";
import { solarium } from "../support/solarium.mjs";
import { button, expect, expectAlert, figure, heading, test } from "./fixtures.mjs";
import { configureAtlas, expectRunTicks, finished, reloadMidRun } from "./searches.mjs";
import { downloaded, shownLink, upload } from "./sharing.mjs";
import { playUntil, useManualFrames } from "./time.mjs";

const SETTINGS = samplePath("settings-v1.json");
const filledCells = (page) => page.locator(".style-map .confirmed");

async function expectSameAsNative(page, out, ...flags) {
  // The command blocks this process, and a new worker waits for it, so the page goes first.
  await finished(page);
  const [native] = solarium("evolve", "--algorithm=atlas", "--seed=1", "--out", out, ...flags);
  await expectRunTicks(page, native.ticks);
  const labels = await filledCells(page).evaluateAll((cells) =>
    cells.map(({ title }) => title.split(": ")[1]),
  );
  expect(labels.length).toBeGreaterThan(0);
  expect(labels.sort()).toEqual(
    native.characters.map((file) => JSON.parse(readFileSync(file)).name).sort(),
  );
}

test("an atlas outlasts its tab, ends as an unbroken native one, and can be searched harder", async ({
  page,
}, info) => {
  test.slow();
  await page.goto("/#/evolve?method=atlas");
  await configureAtlas(page, 48_000);
  await reloadMidRun(page, () => button(page, "Evolve").click());
  await expect(figure(page, "Matches")).not.toHaveText("0");
  await button(page, "Resume").click();
  await expectSameAsNative(page, info.outputPath("run"));
  await page.reload();
  await finished(page);

  await page.locator("#cell-0").focus();
  for (const key of ["ArrowRight", "ArrowUp", "Enter"]) await page.keyboard.press(key);
  await heading(page, "Close, measured, stays put").waitFor();
  await button(page, "Search harder here").click();
  await expect(figure(page, "Matches")).toHaveText(/^(59,9\d\d|60,000)$/);
});

test("a settings file, changed in the form, asks the same as on the command line, and travels by link", async ({
  page,
  friend,
}, info) => {
  test.slow();
  await page.goto("/#/evolve?method=atlas");
  await configureAtlas(page, 60_000);
  await upload(page, "Open settings or a checkpoint", {
    "mine.json": readFileSync(SETTINGS, "utf8").replace("3600", "3000"),
  });
  await expect(page.getByLabel("Ticks in a match, at most")).toHaveValue("3000");
  await page.getByLabel("Ticks in a match, at most").fill("100");
  await button(page, "Evolve").click();
  await expectAlert(page, "criteria.gameLength.most");
  await page.getByLabel("Ticks in a match, at most").fill("3600");
  expect(
    JSON.parse(await downloaded(page, () => button(page, "Save settings").click())).opponents,
  ).toEqual(["Brail", "Schmathias"]);
  await button(page, "Evolve").click();
  await button(page, "Share search").click();
  const url = await shownLink(page);
  await page.close();
  await friend.goto(url);
  await button(friend, "Run it").click();
  await expectSameAsNative(friend, info.outputPath("run"), "--games=60000", "--settings", SETTINGS);
});

test("impossible criteria are named, and a damaged checkpoint is refused and left as it is", async ({
  page,
}) => {
  await page.goto("/#/evolve?method=atlas");
  await configureAtlas(page, 2000);
  await page.getByLabel("Share of the arena visited, at least").fill("0.99");
  await button(page, "Evolve").click();
  await expect(page.getByRole("alert").getByRole("listitem").first()).toContainText(
    "stageCoverage at least 0.99",
  );
  const damaged = (await downloaded(page, () => button(page, "Checkpoint").click())).slice(0, 900);
  await page.evaluate((text) => localStorage.setItem("solarium.v1.run.atlas", text), damaged);
  await page.reload();
  await expectAlert(page, "the checkpoint is damaged: it was cut short");
  expect(await page.evaluate(() => localStorage.getItem("solarium.v1.run.atlas"))).toBe(damaged);
});

test("the hard computer plays in the arena, and its replay ends the same natively", async ({
  page,
}) => {
  await useManualFrames(page);
  await page.goto("/#/arena?rightBy=strong");
  await playUntil(page, ({ fighters }) => fighters[0].damage > 0);
  // Walking into the fire ends the match, however well the computer does.
  await page.keyboard.down("KeyW");
  const { tick, winner } = await playUntil(page, ({ winner }) => winner !== undefined);
  await button(page, "Replay").click();
  await page.waitForURL("**/#/s/*");
  expect(solarium("replay", page.url())[0]).toMatchObject({ tick, winner });
});
