// Tests a run of fights, from the front page to the hall, the board and a friend's challenge.

import { afterWins, dailyScore, SAMPLE_RUNS, sol, storedRun, today } from "../support/runs.mjs";
import { blockStorage, PHONE } from "./devices.mjs";
import {
  button,
  expect,
  figure,
  heading,
  link,
  seedStorage,
  skipPractice,
  test,
} from "./fixtures.mjs";
import { byKeyboard, byTouch, choose, fight, giveUp, goOn, offers } from "./runs.mjs";
import { shownLink } from "./sharing.mjs";
import { playFor, scene, stage, useManualFrames } from "./time.mjs";

const saved = (page, kind = "run") =>
  page.evaluate((key) => JSON.parse(localStorage[key]), `solarium.v1.gauntlet.${kind}`);
const savedStep = async (page, kind) => sol.gauntletStep((await saved(page, kind)).code);

async function playThrough(page, player) {
  test.slow();
  await seedStorage(page, storedRun(SAMPLE_RUNS.fresh));
  await useManualFrames(page);
  await page.goto("/");
  await player.press(link(page, "Start a run"));
  await expect(offers(page)).toHaveCount(3);
  await choose(page, player, 1);

  const left = await fight(page, player, ({ tick }) => tick > 150);
  await page.reload();
  await heading(page, "Paused").waitFor();
  expect(await scene(page)).toEqual(left);
  await player.press(button(page, "Resume"));

  const results = [];
  for (let phase = "fight"; phase !== "over"; ) {
    results.push((await fight(page, player)).winner === 0);
    await expect(page.getByRole("region", { name: "Summary" })).toContainText("damage dealt");
    await goOn(page, player);
    ({ phase } = (await savedStep(page)).run);
    if (phase === "over" || !results.at(-1)) continue;
    await expect(offers(page)).toHaveCount(3);
    const shown = await offers(page).allInnerTexts();
    await page.reload();
    await expect.poll(() => offers(page).allInnerTexts()).toEqual(shown);
    await choose(page, player, results.length % 3);
  }

  const wins = results.filter(Boolean).length;
  expect((await savedStep(page)).run.fights).toEqual(results);
  await expect(page.getByText(`${wins} of 10 fights won in`)).toBeVisible();
  await expect(page.locator(".family > li")).toHaveCount(Math.min(10, wins + 1));
  await player.press(link(page, "See the hall"));
  await expect(page.locator(".hall-entry")).toHaveCount(1);
  await expect(figure(page, "Fights won")).toHaveText(String(wins));
  await expect(figure(page, "Fights lost")).toHaveText(String(results.length - wins));
}

test("a run is played through by keyboard, with reloads in the middle", ({ page }) =>
  playThrough(page, byKeyboard(page)));

test.describe("on a phone", () => {
  test.use(PHONE);
  test("a run is played through by touch, with reloads in the middle", async ({ page }) =>
    playThrough(page, await byTouch(page)));
});

test("the fifth foe is bred during the fourth fight, and the page says what for", async ({
  page,
}) => {
  await seedStorage(page, storedRun(afterWins(SAMPLE_RUNS.fresh, 3).code));
  await useManualFrames(page);
  await page.goto("/#/run");
  await stage(page).waitFor();
  await expect.poll(async () => (await savedStep(page)).work, { timeout: 120_000 }).toBe(undefined);
  const won = sol.withFight((await saved(page)).code, afterWins(SAMPLE_RUNS.fresh, 4).replays[3]);
  await seedStorage(page, storedRun(won));
  await page.goto("/#/run");
  await expect(page.getByText(/Fight 5 is against .*, bred to punish your /)).toBeVisible();
});

test("a run starts where neither workers nor storage can be had", async ({ page }) => {
  await blockStorage(page);
  await page.addInitScript(() => delete globalThis.Worker);
  await page.goto("/#/run");
  await expect(page.getByRole("alert")).toContainText("only until the tab closes");
  await choose(page, byKeyboard(page));
  await button(page, "Skip").click();
  await expect(page.getByLabel("Right fighter")).toContainText("Fight 1 of 10");
});

test("without workers, the page's own thread prepares the same round", async ({ page }) => {
  await page.addInitScript(() => delete globalThis.Worker);
  await seedStorage(page, storedRun(sol.withChoice(SAMPLE_RUNS.fresh, 0)));
  await page.goto("/#/run");
  await expect.poll(async () => (await savedStep(page)).work, { timeout: 150_000 }).toBe(undefined);
  const { code, replays } = afterWins(SAMPLE_RUNS.fresh, 1);
  expect(sol.withChoice(sol.withFight((await saved(page)).code, replays[0]), 0)).toBe(code);
});

test("a daily result is posted, pasted, and opened as a challenge", async ({
  page,
  friend,
  context,
}) => {
  await context.grantPermissions(["clipboard-read", "clipboard-write"]);
  const { run, replays } = dailyScore(2);
  await seedStorage(
    page,
    Object.fromEntries(
      ["daily", "unposted"].map((key) => [
        `solarium.v1.gauntlet.${key}`,
        JSON.stringify({ code: run, replays }),
      ]),
    ),
  );
  await page.goto("/#/daily");
  await page.getByLabel("Your name").fill("<i>Ada</i>");
  await button(page, "Post my score").click();
  await expect(page.getByRole("row").filter({ hasText: "You" })).toContainText("<i>Ada</i>");

  await button(page, "Share result").click();
  const url = await shownLink(page);
  await button(page, "Copy result and link").click();
  const pasted = await page.evaluate(() => navigator.clipboard.readText());
  expect(pasted).toMatch(/^Sol · Daily run, .*\n🟩🟩\n.*2 of 10 fights won in \d+:\d\d\n/);
  expect(pasted.endsWith(url)).toBe(true);

  await skipPractice(friend);
  await useManualFrames(friend);
  await friend.goto(url);
  await expect(friend.getByText("This is Sol,")).toBeVisible();
  await button(friend, "Beat this run").click();
  await expect(friend.getByText("To beat: 2 of 10 fights won")).toBeVisible();
  const [{ chosen, passedOver }] = sol.familyTree(run);
  const names = [chosen, ...passedOver].map(({ card }) => card.character.name);
  await expect(offers(friend).getByRole("heading")).toHaveText(names);
  await choose(friend, byKeyboard(friend));
  await playFor(friend, 2);
  await giveUp(friend, byKeyboard(friend));
  await expect(friend.getByText("You did not beat the challenge")).toBeVisible();
});

test("a daily result can still be posted after another try has begun, and an old try gives way", async ({
  page,
}) => {
  await seedStorage(page, storedRun(afterWins(sol.newGauntlet(today() - 3), 1).code, "daily"));
  await page.goto("/#/daily");
  await expect(offers(page)).toHaveCount(3);
  expect((await savedStep(page, "daily")).run.day).toBe(today());

  await seedStorage(page, {
    "solarium.v1.gauntlet.daily": JSON.stringify(afterWins(sol.newGauntlet(today()), 1)),
  });
  await useManualFrames(page);
  await page.goto("/#/daily");
  await giveUp(page, byKeyboard(page));
  await button(page, "Try today's run again").click();
  await expect(offers(page)).toHaveCount(3);
  await button(page, "Post my score").click();
  await expect(page.getByRole("row").filter({ hasText: "You" })).toContainText("1 of 10");
});

test("a saved run that cannot be opened is kept until another is started", async ({ page }) => {
  const damaged = storedRun(SAMPLE_RUNS.finished.slice(0, -9));
  await seedStorage(page, damaged);
  await page.goto("/#/run?new=");
  await heading(page, "Your saved run could not be opened").waitFor();
  expect(await page.evaluate(() => ({ ...localStorage }))).toMatchObject(damaged);
  await button(page, "Start a new run").click();
  await expect(offers(page)).toHaveCount(3);
});
