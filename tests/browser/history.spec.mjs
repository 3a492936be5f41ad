// Checks that Back and Forward return to a game that is paused where it was left.

import { SAMPLE_LINKS } from "../support/samples.mjs";
import { REAL_TIME_GAMES } from "./drivers.mjs";
import { button, expect, heading, link, openGameList, test } from "./fixtures.mjs";
import chase from "./games/chase.mjs";
import sol from "./games/sol.mjs";
import { gameStatus } from "./rulesets.mjs";
import { startSampleMatch, waitAndLeave } from "./studies.mjs";
import { holdKeyFor, playFor, playUntil, scene, stage, useManualFrames } from "./time.mjs";

test.beforeEach(async ({ page }) => {
  await useManualFrames(page);
  await openGameList(page);
});

async function backAndForward(page, meanwhile) {
  await page.goBack();
  const game = stage(page).or(page.getByRole("list", { name: "Rules" }));
  await game.waitFor({ state: "detached" });
  await meanwhile?.();
  await page.goForward();
}

/** Makes a few moves, and resolves to the scene after them. */
const play = (page, game) => game.play(page).then(() => playFor(page, 1));

async function expectPausedAt(page, left, resume = playFor) {
  expect(await playFor(page, 5)).toEqual(left);
  await button(page, "Resume").click();
  expect((await resume(page, 20)).tick).toBeGreaterThan(left.tick);
}

for (const game of REAL_TIME_GAMES) {
  test(`${game.id} is paused where it was, and a link to it starts afresh`, async ({ page }) => {
    await page.goto(`/#/${game.realTime.route}`);
    const left = await play(page, game);
    await backAndForward(page);
    await expectPausedAt(page, left);
    await page.getByTitle("Choose a game").click();
    await heading(page, "Games").waitFor();
    await page.goto(`/#/${game.realTime.route}`);
    expect((await playFor(page, 0)).tick).toBe(0);
    await expect(heading(page, "Paused")).toBeHidden();
  });

  test(`a blind game of ${game.id} is paused where it was`, async ({ page }) => {
    await page.goto(`/#/rank?game=${game.id}&pair=any`);
    await button(page, "Play").first().click();
    const left = await play(page, game);
    await backAndForward(page);
    // The content is drawn at random, and a level that is played in turns waits for a key.
    await expectPausedAt(page, left, () => holdKeyFor(page, game.realTime.key, 20));
  });
}

test("a fight outlasts a click on its own tab", async ({ page }) => {
  await page.goto("/#/arena");
  const left = await play(page, sol);
  await link(page, "Arena").click();
  await backAndForward(page);
  await expectPausedAt(page, left);
});

test.describe("for a newcomer", () => {
  test.use({ newcomer: true });

  test("practice goes on at its lesson", async ({ page }) => {
    await page.goto("/#/arena");
    const left = await playFor(page, 1).then(() => holdKeyFor(page, "KeyD", 40));
    expect(left.tick).toBeGreaterThan(0);
    await backAndForward(page);
    await expect(page.getByLabel("Practice")).toContainText("2 of 6");
    await expectPausedAt(page, left);
  });
});

for (const kind of ["replay", "defence"]) {
  test(`a shared ${kind} link is paused where it was`, async ({ page }) => {
    await page.goto(`/#/s/${SAMPLE_LINKS[kind]}`);
    const left = await playUntil(page, ({ tick }) => tick > 20);
    await backAndForward(page);
    expect(await playFor(page, 5)).toEqual(left);
    await button(page, "Play").click();
    expect((await playFor(page, 5)).tick).toBe(left.tick + 5);
  });
}

test("a board game's replay is at the same move", async ({ page }) => {
  await page.goto(`/#/s/${SAMPLE_LINKS.boardReplay}`);
  await page.getByLabel("Move", { exact: true }).fill("3");
  await backAndForward(page);
  await expect(page.getByLabel("Move", { exact: true })).toHaveValue("3");
});

async function step(page) {
  await chase.play(page);
  return page.locator(".chase").innerHTML();
}

test("a predator/prey game is where it was, though another was begun since", async ({ page }) => {
  await page.goto(`/#/chase-play?rules=${SAMPLE_LINKS.chase}`);
  const left = await step(page);
  await link(page, "Play").click();
  await button(page, "New game").click();
  await expect(gameStatus(page)).toContainText("100 steps");
  await step(page);
  const unfinished = () =>
    page.evaluate(() => localStorage["solarium.v1.preference.unfinishedGame"]);
  const later = await unfinished();
  await page.goBack();
  await expect.poll(() => page.locator(".chase").innerHTML()).toBe(left);
  expect(await unfinished()).toBe(later);
});

test("a blind chase is where it was, and its clock stands still meanwhile", async ({ page }) => {
  await page.goto("/#/rank?game=chase&pair=any");
  await page.evaluate(() => Object.assign(performance, { now: () => 0 }));
  await button(page, "Play").first().click();
  const left = await step(page);
  await backAndForward(page, () =>
    page.evaluate(() => Object.assign(performance, { now: () => 600_000 })),
  );
  await expect.poll(() => page.locator(".chase").innerHTML()).toBe(left);
  await expect(page.locator(".trial-status :enabled")).toHaveCount(0);
});

test("a participant's match goes on and counts", async ({ page }) => {
  await startSampleMatch(page);
  const left = await playFor(page, 5);
  await backAndForward(page);
  await expectPausedAt(page, left);
  await waitAndLeave(page);
  await expect(page.locator(".item")).toContainText("Played");
  await expect(page.getByRole("alert")).toHaveCount(0);
  await button(page, "Play again").click();
  expect((await scene(page)).tick).toBe(0);
});

test("only the last eight matches that were left are kept, and the others are freed", async ({
  page,
}) => {
  // Each WebAssembly object is in a finalization registry from when it is made until it is freed.
  await page.addInitScript(() => {
    globalThis.unfreed = new Set();
    FinalizationRegistry.prototype.register = (object) => unfreed.add(object);
    FinalizationRegistry.prototype.unregister = (object) => unfreed.delete(object);
  });
  await page.reload();
  const expectUnfreed = (count) => expect.poll(() => page.evaluate(() => unfreed.size)).toBe(count);
  await page.goto("/#/arena");
  await button(page, "Pause").click();
  await button(page, "Rematch").click();
  await page.getByLabel("Played by").last().selectOption("dummy");
  await expect(page).toHaveURL(/dummy/);
  await expectUnfreed(1);
  for (const view of ["", "defend", "vgdl-play", ...Array(4).fill(["arena", "defend"]).flat()]) {
    await page.goto(`/#/${view}`);
    await page.locator(view ? ".arena" : ".demo-match").waitFor();
    await openGameList(page);
  }
  await expectUnfreed(8);
});
