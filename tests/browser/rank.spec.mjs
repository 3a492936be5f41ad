// Tests ranking offline and without a server, and moderating submissions.
import { sampleJson } from "../support/samples.mjs";
import { button, expect, heading, link, test } from "./fixtures.mjs";
import { upload } from "./sharing.mjs";
import { playAll, vote, withoutServer } from "./studies.mjs";
import { useManualFrames } from "./time.mjs";

test.beforeEach(({ page }) => useManualFrames(page));

test("a vote cast offline reaches the leaderboard, where a submitted character can be hidden", async ({
  page,
  context,
  server,
}) => {
  await page.goto("/#/rank");
  await link(page, "Play a blind pair").click();
  await heading(page, "Which is more fun?").waitFor();
  await context.setOffline(true);
  await playAll(page);
  const [, picked] = await vote(page, "Fighter B");
  await context.setOffline(false);
  await link(page, "See the ranking").click();
  for (const board of ["Everyone's ranking", "My ranking"])
    await expect(page.getByLabel(board).locator("tbody tr").first()).toContainText(
      `${picked} won 1 of 1`,
    );

  const character = sampleJson("character-v1.json");
  const name = "<b>Rude</b>";
  await button(page, "Submit a character").click();
  await upload(page, "Load files", {
    "mine.json": JSON.stringify({ ...character, name, radius: 41 }),
  });
  await page.getByRole("dialog").getByRole("button", { name }).click();
  await page.getByText(`${name} will now come up`).waitFor();
  const contenders = async () =>
    (await (await page.request.get("/api/leaderboard")).json()).contenders.length;
  const before = await contenders();
  await expect(page.getByLabel("Moderation")).toHaveCount(0);
  await page.goto(`/#/studies?secret=${server.secret}`);
  await heading(page, "On this server").waitFor();
  await link(page, "Rank").click();
  await button(
    page.getByLabel("Moderation").getByRole("listitem").filter({ hasText: name }),
    "Hide",
  ).click();
  await expect.poll(contenders).toBe(before - 1);
});

test("without a server the ranking is the visitor's own, as is the collection's order", async ({
  page,
  context,
}) => {
  await withoutServer(context);
  await page.goto("/#/characters");
  const gallery = page.getByRole("region", { name: "Gallery" }).getByRole("article");
  for (const index of [0, 1]) await button(gallery.nth(index), "Keep in my collection").click();
  await link(page, "Rank").click();
  await page.getByText("This site has no server").waitFor();
  const order = page.getByLabel("My collection").getByRole("link");
  const [first, second] = await order.allInnerTexts();
  await button(page, `Move ${second} up`).click();
  await link(page, "From my collection").click();
  await playAll(page);
  expect((await vote(page, "Equally")).sort()).toEqual([first, second].sort());
  await link(page, "See the ranking").click();
  await page.reload();
  await expect(order).toHaveText([second, first]);
  await expect(page.getByLabel("My ranking").locator("tbody tr")).toContainText([
    "won 0.5 of 1",
    "won 0.5 of 1",
  ]);
  await expect(page.getByLabel("Everyone's ranking")).toHaveCount(0);
});
