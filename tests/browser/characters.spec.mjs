// Tests loading and saving the files of Sol's characters.
import { solarium } from "../support/solarium.mjs";
import { button, expect, link, test } from "./fixtures.mjs";
import { downloaded, upload } from "./sharing.mjs";
import { playFor, startFight, useManualFrames } from "./time.mjs";

const [frank] = solarium("show", "frank");
const file = (changes) => JSON.stringify({ ...frank, ...changes });

test("good files load beside bad ones, which are named with their field", async ({ page }) => {
  await page.goto("/#/characters");
  const name = "<img src=x> 🥊";
  await upload(page, "Load files", {
    "good.json": Buffer.from(`\ufeff${file({ name })}`, "utf16le"),
    "absurd.json": file({ radius: 1e9 }),
    "huge.json": file({}) + " ".repeat(1_000_000),
  });
  await expect(page.getByRole("alert")).toHaveText([
    /absurd\.json: radius: must be a number from 1 to 128/,
    /huge\.json: the file is over the limit of 1 MB/,
  ]);
  const card = page.getByRole("article", { name });
  await expect(card.locator("h3")).toHaveText(name);
  const saved = await downloaded(page, () => button(card, "Save file").click());
  expect(JSON.parse(saved)).toEqual({ ...frank, name });
});

test("the busiest legal character plays with all of its hitboxes", async ({ page }) => {
  const times = {
    startupTime: 0,
    executionTime: 0,
    endlagTime: 0,
    rechargeTime: 0,
    activeTime: 1800,
  };
  const tinyShot = {
    ...frank.abilities[0],
    ...times,
    speed: 1,
    radius: 1,
    damage: 0,
    baseKnockback: 0,
  };
  await page.goto("/#/characters");
  await upload(page, "Load files", {
    "busy.json": file({ name: "Busy", abilities: [tinyShot, tinyShot, tinyShot] }),
  });
  await useManualFrames(page);
  await link(page.getByRole("article", { name: "Busy" }), "Play").click();
  await page.getByLabel("Right fighter").getByLabel("Played by").selectOption("person");
  await startFight(page);
  await page.keyboard.down("KeyQ");
  const { fighters } = await playFor(page, 400);
  expect(fighters[0].hitboxes.length).toBeGreaterThan(100);
});

test("a bad file's message can be reached from the picker", async ({ page }) => {
  await page.goto("/#/arena");
  await page.getByTitle("Choose another character").first().click();
  await upload(page, "Load files", { "broken.json": "{" });
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText(
    "broken.json: not valid JSON",
  );
  await button(page, "Dismiss").click();
});
