// Tests the practice that teaches a newcomer Sol's controls.
import { button, expect, heading, link, test } from "./fixtures.mjs";
import { playFor, playUntil, scene, startFight, useManualFrames } from "./time.mjs";

test.use({ newcomer: true });

test("a newcomer learns by doing, and is not taught twice", async ({ page }) => {
  await useManualFrames(page);
  await page.goto("/");
  await link(page, "Arena").click();
  const lesson = page.getByRole("region", { name: "Practice" });
  for (const [teaching, key] of [
    ["Move with W A S D", "KeyD"],
    ["Meteor Punch", "KeyQ"],
    ["Frog Punch", "KeyE"],
    ["Hook", "Space"],
  ]) {
    await expect(lesson).toContainText(teaching);
    await page.keyboard.down(key);
    await playFor(page, 30);
    await page.keyboard.up(key);
    await playFor(page, 30);
    await expect(lesson).not.toContainText(teaching);
  }

  // Keep to the dummy's side that is away from the nearer fire, and punch.
  const held = new Set();
  const hold = async (key, wanted) => {
    if (wanted === held.has(key)) return;
    await (wanted ? page.keyboard.down(key) : page.keyboard.up(key));
    held[wanted ? "add" : "delete"](key);
  };
  for (let now = await scene(page); now.fighters[1].stocks === 3; now = await playFor(page, 3)) {
    const [me, dummy] = now.fighters.map(({ position }) => position);
    const side = dummy.y < 440 ? 1 : -1;
    const [dx, dy] = [dummy.x - me.x, dummy.y + 105 * side - me.y];
    for (const [key, wanted] of Object.entries({
      KeyD: dx > 35,
      KeyA: dx < -35,
      KeyS: dy > 25,
      KeyW: dy < -25,
      KeyE: Math.hypot(dx, dy) < 60,
    })) {
      await hold(key, wanted);
    }
  }
  for (const key of [...held]) await hold(key, false);
  await playUntil(page, () => document.querySelector(".menu"));
  await expect(heading(page, "That's it!")).toBeVisible();
  await button(page, "Start the fight").click();
  await page.reload();
  await expect(page.getByLabel("Right fighter").getByLabel("Played by")).toHaveValue("novice-1");
  await startFight(page);
});
