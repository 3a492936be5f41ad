// Tests dashes, guards, traps and trick shots in the arena, on cards and in the editor, and looks.

import { samplePath } from "../support/samples.mjs";
import { solarium } from "../support/solarium.mjs";
import { button, expect, link, test } from "./fixtures.mjs";
import { downloaded, shareLink } from "./sharing.mjs";
import { holdKeyFor, playFor, playUntil, startFight, useManualFrames } from "./time.mjs";

const saved = async (page) =>
  JSON.parse(await downloaded(page, () => button(page, "Save file").click()));
const sampleCode = () => solarium("link", samplePath("character-v2.json"))[0].url.split("#/s/")[1];
const firstAbility = (page) =>
  page.getByRole("group").filter({ has: page.locator('[id="abilities[0].damage"]') });

test("a person guards, dashes and lays traps with the keys", async ({ page }) => {
  await useManualFrames(page);
  await page.goto(`/#/arena?left=${sampleCode()}&rightBy=dummy`);
  const [start] = (await startFight(page)).fighters;
  const cast = async (name) => {
    const button = (await page.locator(".seat-0 .ability-name").allTextContents()).indexOf(name);
    await playUntil(page, ({ fighters }) => !fighters[0].cast);
    await holdKeyFor(page, ["KeyQ", "KeyE", "Space"][button], 1);
  };
  await cast("Mirror");
  await playUntil(page, ({ fighters }) => fighters[0].guarding && fighters[0].parrying);
  await cast("Ram");
  await playUntil(page, ({ fighters }) => fighters[0].dashing);
  expect((await playFor(page, 20)).fighters[0].position.x).toBeGreaterThan(start.position.x + 200);
  await cast("Web");
  expect((await playFor(page, 60)).fighters[0].hitboxes.map(({ slot }) => slot)).toEqual([2, 2]);
});

test("a character is version 2 only while it has something new", async ({ page }) => {
  await page.goto("/#/edit");
  const type = firstAbility(page).getByLabel("Type");
  expect((await saved(page)).version).toBe(1);
  await type.selectOption("Shot");
  await firstAbility(page).getByLabel("Fan", { exact: true }).press("End");
  await firstAbility(page).getByLabel("Bounces").press("ArrowRight");
  const { version, abilities } = await saved(page);
  expect([version, abilities[0].modifiers]).toMatchObject([
    2,
    { count: 3, spread: 15, bounces: 1 },
  ]);
  for (const [kind, summary] of [
    ["Dash", "dash"],
    ["Trap", "trap"],
    ["Guard", "guard, parries"],
  ]) {
    await type.selectOption(kind);
    await expect(firstAbility(page).locator("legend")).toContainText(summary);
  }
  await expect(firstAbility(page).getByLabel("Name")).toHaveValue(/Parry|Riposte|Counter/);
  await page.getByText("Star it to keep your changes.").waitFor();
  await firstAbility(page).getByLabel("Reflects shots").check();
  await expect(firstAbility(page).locator("legend")).toContainText("parries and reflects");
  await type.selectOption("Strike");
  expect((await saved(page)).version).toBe(1);
});

test("a link keeps the chosen colours and face", async ({ page, friend }) => {
  await page.goto("/#/edit");
  await page.getByLabel("Body colour").press("End");
  await page.getByLabel("Face").selectOption("One-eyed");
  await friend.goto(await shareLink(page));
  expect((await saved(friend)).look).toEqual({ hue: 359, gear: null, face: "cyclops" });
  await expect(friend.locator('.avatar [fill^="hsl(359 78%"]').first()).toBeVisible();
  await link(friend, "Edit").click();
  await button(friend, "From genes").click();
  expect((await saved(friend)).version).toBe(1);
});

test("a card shows its moves in motion until it is told not to", async ({ page }) => {
  await page.goto(`/#/s/${sampleCode()}`);
  const preview = page.locator(".move-preview canvas");
  const picture = () => preview.evaluate((canvas) => canvas.toDataURL());
  const pictures = new Set();
  await expect.poll(async () => pictures.add(await picture()).size).toBeGreaterThan(3);
  await button(page, "Show the moves as a diagram").click();
  await page.reload();
  await button(page, "Show the moves in motion").waitFor();
  await expect(preview).toHaveCount(0);
});
