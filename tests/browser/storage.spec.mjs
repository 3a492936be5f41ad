// Checks that what version 1 stored in a browser still opens. See also collection.spec.mjs.

import { SAMPLE_LINKS, SAMPLE_STUDY_ROUTE, sample, sampleJson } from "../support/samples.mjs";
import { button, expect, figure, heading, link, seedStorage, test } from "./fixtures.mjs";
import { gameStatus } from "./rulesets.mjs";
import { finished } from "./searches.mjs";
import { upload } from "./sharing.mjs";
import { withoutServer } from "./studies.mjs";
import { scene } from "./time.mjs";

test.beforeEach(async ({ page, context }) => {
  await withoutServer(context);
  await seedStorage(page, sampleJson("storage-v1.json"));
});

test("version 1's kept things, drafts and votes open", async ({ page }) => {
  for (const [view, name] of [
    ["missions", "Kept mission"],
    ["board-games", "Kept game"],
    ["vgdl-levels", "Kept level"],
  ]) {
    await page.goto(`/#/${view}`);
    await expect(page.getByRole("region", { name: "Mine" })).toContainText(name);
  }
  await page.goto("/#/waves");
  await expect(page.getByLabel("Name")).toHaveValue("Kept mission");
  await page.goto("/#/vgdl");
  await expect(page.locator("textarea").first()).toHaveValue(/# My own game/);
  await page.goto(`/#/board-play?with=person&rules=${SAMPLE_LINKS.board}`);
  await expect(gameStatus(page)).toContainText("Black to move");
  await page.goto("/#/rank");
  await expect(page.getByLabel("My ranking")).toContainText("won 1 of 1");
});

test("version 1's runs of Sol open, and go on", async ({ page }) => {
  await page.goto("/#/evolve?method=atlas");
  await expect(figure(page, "Seed used")).toHaveText("7");
  await link(page, "The published search").click();
  await button(page, "Resume").click();
  await finished(page);
  await expect(figure(page, "Matches")).toHaveText("96,000");
});

test("version 1's run of fights, hall, record and broods open", async ({ page }) => {
  await seedStorage(page, sampleJson("storage-runs-v1.json"));
  await page.goto("/");
  await link(page, "Go on: fight 2").click();
  await heading(page, "Paused").waitFor();
  expect((await scene(page)).tick).toBeGreaterThan(60);
  await page.goto("/#/hall");
  await expect(page.locator(".hall-entry")).toHaveCount(1);
  await expect(figure(page, "Fights lost")).toHaveText("1");
  await page.goto("/#/breed");
  await expect(page.getByRole("heading", { name: /^Brood 2\b/ })).toBeVisible();
  await expect(page.locator(".brood").getByRole("article")).toHaveCount(6);
});

test("version 1's studies open, for their researcher and for a participant halfway through", async ({
  page,
}) => {
  await page.goto("/#/studies");
  await expect(page.getByLabel("Drafts")).toContainText(sampleJson("study-v1.json").title);
  await link(page, "Results from files").click();
  await upload(page, "Add files", { "answers.json": sample("answers-v1.json") });
  await expect(figure(page, "Started")).toHaveText("1");

  await page.goto(SAMPLE_STUDY_ROUTE);
  await heading(page, "Step 3 of 6").waitFor();
  await expect(page.getByRole("radio").last()).toBeChecked();
});
