// Tests Sol's arena: choosing fighters, stocks, damage and the end of a match.
import { button, expect, heading, test } from "./fixtures.mjs";
import { playUntil, startFight, useManualFrames } from "./time.mjs";

test.beforeEach(({ page }) => useManualFrames(page));

test("any character can meet any other, and the address keeps the choice", async ({ page }) => {
  await page.goto("/#/arena");
  const right = page.getByLabel("Right fighter");
  await right.getByTitle("Choose another character").click();
  await page.getByRole("dialog").getByRole("button", { name: "MagneT" }).click();
  for (const controller of ["described", "classic"]) {
    await right.getByLabel("Played by").selectOption(controller);
  }
  await page.getByLabel("Left fighter").getByLabel("Played by").selectOption("beginner");
  await page.reload();
  await expect(right).toContainText("MagneT");
  await expect(right.getByLabel("Played by")).toHaveValue("classic");
  await playUntil(page, ({ fighters }) => fighters.every(({ position }) => position.y !== 450));
});

test("falls cost stocks, the winner is announced, and there is a rematch", async ({ page }) => {
  await page.goto("/#/arena?rightBy=person");
  await startFight(page);
  await page.keyboard.down("KeyW");
  await playUntil(page, ({ fighters }) => fighters[0].stocks < 3);
  await expect(page.getByLabel("Left fighter").getByLabel("2 of 3 lives")).toBeVisible();
  await playUntil(page, ({ winner }) => winner !== undefined);
  await expect(heading(page, "Player 2 wins")).toBeVisible();
  await page.keyboard.up("KeyW");
  await button(page, "Rematch").click();
  await expect(page.getByLabel("3 of 3 lives")).toHaveCount(2);
  await button(page, "Pause").click();
  await button(page, "Swap sides").click();
  await expect(page.getByLabel("Left fighter")).toContainText("Brail");
});

test("a hit shows as damage, and a cast as a cooldown", async ({ page }) => {
  await page.goto("/#/arena?rightBy=person");
  await startFight(page);
  await page.keyboard.down("KeyD");
  await page.keyboard.down("KeyS");
  await playUntil(page, ({ fighters }) => fighters[0].position.y > 480);
  await page.keyboard.up("KeyS");
  await page.keyboard.down("Space");
  await playUntil(page, ({ fighters }) => fighters[0].cast);
  await expect(page.getByLabel("Left fighter").locator(".slot-2 .charge")).toHaveAttribute(
    "data-ready",
    "false",
  );
  await playUntil(page, ({ fighters }) => fighters[1].damage > 0);
  await expect(page.getByLabel("Right fighter").locator(".damage b")).not.toHaveText("0");
});
