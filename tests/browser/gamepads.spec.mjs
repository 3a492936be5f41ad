// Tests idle gamepads, and those whose layout the browser does not know.

import { plugIn, STANDARD_PAD, tapButton } from "./devices.mjs";
import { REAL_TIME_GAMES } from "./drivers.mjs";
import { button, expect, heading, test } from "./fixtures.mjs";
import { startSampleMatch } from "./studies.mjs";
import { arenaToScreen, playFor, playUntil, startFight } from "./time.mjs";

const SOLO = "/#/arena?rightBy=dummy";
const UNKNOWN = { id: "Odd <b>pad</b>", mapping: "", axes: [0, 0, -1, 0, 0, -1, 0, 0] };
const IDLE = [
  UNKNOWN,
  { id: "Pedals", mapping: "", axes: [1, -1, 1, 1.29], down: [0, 9] },
  { id: "Worn", mapping: "standard", axes: [0.45, 0, 0, -0.6], down: [7, 15] },
];

async function tilt(page, axis, values, pad = 0) {
  for (const value of values) {
    await page.evaluate(
      ([pad, axis, value]) => pads[pad].axes.splice(axis, 1, value),
      [pad, axis, value],
    );
    await playFor(page, 2);
  }
}

const positions = ({ fighters }) => fighters.map(({ position }) => position);

test("idle pads neither move, cast nor take the mouse's aim, and unplugging one does not pause", async ({
  page,
}) => {
  await plugIn(page, ...IDLE);
  await page.goto(SOLO);
  await startFight(page);
  const [idle] = (await playFor(page, 20)).fighters;
  expect([idle.position, idle.cast]).toEqual([{ x: 200, y: 450 }, undefined]);
  await page.mouse.click(...(await arenaToScreen(page, { x: 200, y: 800 })));
  expect((await playFor(page, 1)).fighters[0].facing.y).toBeCloseTo(1);
  await page.evaluate(() => pads.pop() && dispatchEvent(new Event("gamepaddisconnected")));
  const { tick } = await playFor(page, 1);
  expect((await playFor(page, 1)).tick).toBe(tick + 1);
});

test("idle pads leave a mission's aim to the mouse, and do not start a level", async ({ page }) => {
  await plugIn(page, ...IDLE);
  await page.goto("/#/vgdl-play");
  expect((await playFor(page, 20)).tick).toBe(0);
  await page.goto("/#/defend");
  await page.locator(".fort").waitFor();
  await playFor(page, 1);
  await page.mouse.move(1200, 300);
  expect((await playFor(page, 2)).aim.x).toBeGreaterThan(0.5);
  await expect(page.locator(".play-hint")).toContainText("Point, and hold a button");
});

test("a pad is a player only once it is used, and then keeps its fighter", async ({ page }) => {
  await plugIn(page, STANDARD_PAD, UNKNOWN, STANDARD_PAD);
  await page.goto("/#/arena?rightBy=person");
  await playFor(page, 2);
  await expect(page.locator(".play-hint kbd")).toHaveText(["W A S D", "↑ ← ↓ →"]);
  await startFight(page);
  await tilt(page, 0, [-1, 0], 0);
  const [first, second] = positions(await playFor(page, 40));
  expect(first.x).toBe(200);
  expect(second.x).toBeLessThan(1400);
  await expect(page.getByLabel("Right fighter")).toContainText("RT");
  await tilt(page, 0, [1, 0], 2);
  expect((await playFor(page, 5)).fighters[0].position.x).toBeGreaterThan(200);
});

test("a stick that was held when its pad appeared works once it has been let go", async ({
  page,
}) => {
  await plugIn(page, { id: "Held", mapping: "standard", axes: [1, 0, 0, 0] });
  await page.goto(SOLO);
  await startFight(page);
  await tilt(page, 0, [0]);
  expect(positions(await playFor(page, 15))[0].x).toBe(200);
  await tilt(page, 0, [1]);
  expect(positions(await playFor(page, 15))[0].x).toBeGreaterThan(220);
});

test("a study records the keyboard beside idle pads", async ({ page }) => {
  await plugIn(page, ...IDLE);
  await startSampleMatch(page);
  await playFor(page, 10);
  await page.reload();
  const plays = await page.evaluate(() =>
    Object.entries(localStorage).filter(([key]) => key.includes(".play.")),
  );
  expect(plays.map(([, text]) => JSON.parse(text).play.device)).toEqual(["keyboard"]);
});

test("an unknown pad is mapped in Controls, and is remembered by its id", async ({ page }) => {
  await plugIn(page, UNKNOWN, { ...UNKNOWN, id: "Another" });
  await page.goto(SOLO);
  await playFor(page, 1);
  await tapButton(page, 7);
  await expect(page.locator(".notice")).toContainText("layout is unknown");
  await button(page, "Pause").click();
  await button(page, "Controls").click();
  const row = page.getByRole("region", { name: "Gamepad 1" });
  await expect(row).toContainText(UNKNOWN.id);
  await button(row, "Map it").click();
  for (const [prompt, act] of [
    ["move right", () => tilt(page, 0, [1, 1, 0])],
    ["move down", () => tilt(page, 1, [-1, 0])],
    ["aim right", () => tilt(page, 3, [1, 0])],
    ["aim down", () => tilt(page, 4, [1, 0])],
    ["ability 1", () => tilt(page, 5, [-0.8, 0, 1, 0, -1])],
    // Before the mapping, this button closes a dialog.
    ["ability 2", () => tapButton(page, 1)],
    ["ability 3", () => button(row, "Skip this one").click()],
    ["Start", () => tapButton(page, 7)],
  ]) {
    await expect(row.getByRole("status")).toContainText(prompt);
    await act();
  }
  await expect(row).toContainText("Mapped by you");
  await expect(page.getByRole("region", { name: "Gamepad 2" })).toContainText("unknown");

  await page.reload();
  await startFight(page);
  await tilt(page, 4, [1]);
  await tilt(page, 5, [1, -1]);
  const [{ cast, facing }] = (await playFor(page, 1)).fighters;
  expect([cast.slot, Math.round(facing.y)]).toEqual([2, 1]);
  await expect(page.getByLabel("Left fighter").locator("kbd")).toHaveText([
    "axis 6",
    "button 2",
    "no button",
  ]);
  await playUntil(page, ({ fighters }) => !fighters[0].cast);
  await tilt(page, 1, [1, 1, 0]);
  expect(positions(await playFor(page, 5))[0].y).toBeLessThan(450);
  await tapButton(page, 7, { pad: 1 });
  await expect(heading(page, "Paused")).toBeHidden();
  await tapButton(page, 7);
  await button(page, "Controls").click();
  await button(row, "Forget the mapping").click();
  await expect(row).toContainText("unknown");
});

// The test above maps a pad in Sol.
for (const { id, realTime } of REAL_TIME_GAMES.filter(({ id }) => id !== "sol")) {
  test(`${id} has Controls too, where a direction pad's buttons can be mapped`, async ({
    page,
  }) => {
    await plugIn(page, UNKNOWN);
    await page.goto(`/#/${realTime.route}`);
    await button(page, "Pause").click();
    await button(page, "Controls").click();
    await button(page, "Map it").click();
    for (const index of [3, 4, 5, 6]) await tapButton(page, index);
    for (const _ of ["across", "down"]) await button(page, "Skip this one").click();
    for (const index of [0, 1, 2, 8]) await tapButton(page, index);
    await button(page, "Close").click();
    await tapButton(page, 8);
    await tapButton(page, 3);
    expect((await playFor(page, 10)).tick).toBeGreaterThan(0);
  });
}
