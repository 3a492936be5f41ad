// Tests breeding by hand, by the visitor's own taste and by everyone's votes.

import { linkCode } from "../support/solarium.mjs";
import { accepted, call, solReplay } from "../support/studies.mjs";
import { test as base, button, expect, serverFixture } from "./fixtures.mjs";

// Other tests' votes must not be counted here, nor these there.
const test = base.extend({ server: serverFixture });

const children = (page) => page.locator(".brood").getByRole("article");
const names = (page) => children(page).getByRole("heading").allInnerTexts();

async function awaitBrood(page, number) {
  await page
    .getByRole("heading", { name: new RegExp(`^Brood ${number}\\b`) })
    .waitFor({ timeout: 0 });
  await page.locator(".hatching").first().waitFor({ state: "detached", timeout: 0 });
}

test("picks are crossed into a brood that outlasts a reload, and can be taken back", async ({
  page,
}) => {
  await page.goto("/#/breed");
  await expect(children(page)).toHaveCount(6);
  const first = await names(page);
  for (const index of [0, 3]) await button(children(page).nth(index), "Pick").click();
  await button(page, "Breed from these 2").click();
  await page.reload();
  await awaitBrood(page, 2);
  await expect(page.getByText(`Children of ${first[0]} and ${first[3]}`)).toBeVisible();
  expect((await names(page)).length).toBeGreaterThanOrEqual(4);
  await expect(page.getByLabel("Your taste")).toContainText("From your 1 choice");
  await expect(page.getByLabel("Your taste")).toContainText("little to go on");

  await button(page, "Previous brood").click();
  await expect.poll(() => names(page)).toEqual(first);
  await expect(page.getByLabel("Your taste")).toHaveCount(0);
});

test("a host steers by the votes, and is told how little a few of them show", async ({
  page,
  server,
}) => {
  const playables = ["Brail", "Magnet"].map((name) => linkCode("link", name));
  const setting = { against: linkCode("link", "Schmathias"), computer: "beginner" };
  const replays = playables.map((playable) => solReplay(playable, setting, { seconds: 15 }));
  for (const voter of [1, 2, 3]) {
    const body = { vote: { playables, ranks: [1, 2] }, replays };
    await accepted(
      call(server, "POST", "leaderboard/votes", { token: `a-voter-with-number-${voter}`, body }),
    );
  }
  await page.goto(`/#/studies?secret=${server.secret}`);
  await page.waitForURL("**/#/studies");
  await page.goto("/#/breed");
  await page.getByLabel("Steer by everyone's votes").check();
  await expect(page.getByLabel("For the host")).toContainText(
    "From 3 votes by 3 voters. That is little to go on",
  );
  await button(page, "Let the votes breed 5 broods").click();
  await page.getByRole("heading", { name: /^Brood 3\b/ }).waitFor({ timeout: 0 });
  await button(page, "Stop").click();
  await awaitBrood(page, "\\d");
  const contenders = async () =>
    (await accepted(call(server, "GET", "leaderboard"))).contenders.length;
  const before = await contenders();
  await button(page, "Put this brood to the vote").click();
  await expect.poll(contenders).toBe(before + (await names(page)).length);
});
