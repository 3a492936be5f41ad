// Takes the same steps in every game: evolve, share, play, share the replay, and rank.

import { startServer } from "../support/solarium.mjs";
import { GAMES } from "./drivers.mjs";
import { test as base, button, expect, link, openGameList, skipPractice } from "./fixtures.mjs";
import { shareLink } from "./sharing.mjs";
import { skipAheadAndLeave, vote, waitAndLeave } from "./studies.mjs";
import { useManualFrames } from "./time.mjs";

const test = base.extend({
  // Each test has a server of its own, so that its vote is the only one there.
  // biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from this pattern
  baseURL: async ({}, use) => {
    const server = await startServer();
    await use(server.url);
    await server.stop();
  },
});

const playControl = (page) => button(page, "Play").or(link(page.getByRole("main"), "Play"));

async function openGame(page, { name }) {
  await useManualFrames(page);
  await page.goto("/#/games");
  await page.getByRole("main").getByText(name, { exact: true }).click();
  await link(page, `Games: you are in ${name}`).waitFor();
}

test("every game in the list of games has a driver", async ({ page }) => {
  await openGameList(page);
  const listed = page.getByRole("main").getByRole("link").filter({ hasNotText: "Back up my work" });
  const names = (await listed.allInnerTexts()).map((text) => text.split("\n")[0]);
  expect(names.sort()).toEqual(GAMES.map(({ name }) => name).sort());
});

for (const game of GAMES) {
  test(`${game.id}: evolves, plays, and shares a result and a replay`, async ({ page, friend }) => {
    await openGame(page, game);
    await game.evolve(page);
    const content = await game.content(page);
    await useManualFrames(friend);
    await skipPractice(friend);
    await friend.goto(await shareLink(page));
    expect(await game.content(friend)).toEqual(content);

    await playControl(page).click();
    await game.play(page);
    await game.playToEnd(page);
    const outcome = await game.outcome(page);

    await button(page, "Replay").click();
    await link(page, "Play it").waitFor();
    await friend.goto(await shareLink(page));
    await link(friend, "Play it").waitFor();
    await friend.getByRole("slider").press("Home");
    expect(await game.outcome(friend)).not.toEqual(outcome);
    await friend.getByRole("slider").press("End");
    expect(await game.outcome(friend)).toEqual(outcome);
    await link(friend, "Play it").click();
    await link(friend, "Play it").waitFor({ state: "detached" });
    await game.play(friend);
  });

  test(`${game.id}: a blind pair is played, and the vote is counted`, async ({ page }) => {
    await openGame(page, game);
    await link(page, "Rank").click();
    await link(page, "Play a blind pair").click();
    const items = page.getByRole("region", { name: / [AB]$/ });
    await expect(items).toHaveCount(2);
    for (const item of await items.all()) {
      await button(item, "Play").click();
      await game.play(page);
      await (game.realTime ? waitAndLeave(page) : skipAheadAndLeave(page));
      await expect(item).toContainText("Played");
    }
    const [loser, winner] = await vote(page, await items.last().getByRole("heading").innerText());
    await link(page, "See the ranking").click();
    for (const ranking of ["Everyone's ranking", "My ranking"])
      await expect(page.getByLabel(ranking).locator("tbody tr")).toContainText([
        `${winner} won 1 of 1`,
        `${loser} won 0 of 1`,
      ]);
  });
}
