// Tests playing Sol by mouse, keyboard, gamepad and touch.

import { PHONE, plugIn, STANDARD_PAD, tapButton, touchScreen } from "./devices.mjs";
import { button, expect, heading, test } from "./fixtures.mjs";
import { arenaToScreen, playFor, playUntil, scene, startFight, useManualFrames } from "./time.mjs";

const SOLO = "/#/arena?rightBy=dummy";
/** These are each seat's ability slots (Schmathias, then Brail), from shortest reach to longest. */
const BY_REACH = [
  [2, 0, 1],
  [0, 2, 1],
];
const fighterAfter = async (page, ticks, seat = 0) => (await playFor(page, ticks)).fighters[seat];

/** Resolves to the button and direction of the next tick's cast, once that cast is over. */
async function nextCast(page, seat = 0) {
  const { cast, facing } = await fighterAfter(page, 1, seat);
  await playUntil(page, ({ fighters }) => fighters.every(({ cast }) => !cast));
  return {
    button: BY_REACH[seat].indexOf(cast?.slot),
    x: Math.round(facing.x) + 0,
    y: Math.round(facing.y) + 0,
  };
}

test.beforeEach(({ page }) => useManualFrames(page));

test("the mouse aims, each button casts, and a right click opens no menu", async ({ page }) => {
  await page.goto(SOLO);
  await startFight(page);
  await page.evaluate(() =>
    addEventListener("contextmenu", (event) => {
      globalThis.menuOpened = !event.defaultPrevented;
    }),
  );
  const at = await arenaToScreen(page, { x: 200, y: 100 });
  for (const [index, mouseButton] of ["left", "right", "middle"].entries()) {
    await page.mouse.click(...at, { button: mouseButton });
    expect(await nextCast(page)).toEqual({ button: index, x: 0, y: -1 });
  }
  expect(await page.evaluate(() => globalThis.menuOpened)).toBe(false);
  await page.evaluate(() => Object.assign(globalThis, { menuOpened: undefined }));
  await page.getByLabel("Right fighter").locator(".stocks").click({ button: "right" });
  expect(await page.evaluate(() => globalThis.menuOpened)).toBe(false);
});

test("keys go by their place, so AZERTY's Z moves up and is shown as Z", async ({ page }) => {
  await page.goto(SOLO);
  await startFight(page);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyW", key: "z" });
  expect((await fighterAfter(page, 15)).position.y).toBeLessThan(440);
  await page.keyboard.press("Escape");
  await button(page, "Controls").click();
  await expect(button(page, "Up, player 1: Z")).toBeVisible();
});

test("a rebound key works, swaps with its old owner and outlasts a reload", async ({ page }) => {
  await page.goto(SOLO);
  await button(page, "Pause").click();
  await button(page, "Controls").click();
  await button(page, "Right, player 1: D").click();
  await page.keyboard.press("KeyQ");
  await expect(button(page, "Ability 1, player 1: D")).toBeVisible();
  await page.getByLabel("Aim for me").check();
  await page.reload();
  await startFight(page);
  await page.mouse.click(...(await arenaToScreen(page, { x: 200, y: 100 })));
  expect(await nextCast(page)).toEqual({ button: 0, x: 1, y: 0 });
  await page.keyboard.down("KeyQ");
  expect((await fighterAfter(page, 15)).position.x).toBeGreaterThan(220);
});

test("two people share a keyboard", async ({ page }) => {
  await page.goto("/#/arena?rightBy=person");
  await startFight(page);
  await page.keyboard.press("KeyK");
  expect(await nextCast(page, 1)).toEqual({ button: 1, x: -1, y: 0 });
  await page.keyboard.down("ArrowLeft");
  expect((await fighterAfter(page, 15, 1)).position.x).toBeLessThan(1380);
  expect((await fighterAfter(page, 1)).position).toEqual({ x: 200, y: 450 });
  await page.keyboard.down("KeyD");
  expect((await fighterAfter(page, 15)).position.x).toBeGreaterThan(220);
});

test("losing the focus pauses and lets go of every key", async ({ page }) => {
  await page.goto(SOLO);
  await startFight(page);
  await page.keyboard.down("KeyD");
  expect((await fighterAfter(page, 15)).position.x).toBeGreaterThan(200);
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await expect(heading(page, "Paused")).toBeVisible();
  const paused = await scene(page);
  expect((await playFor(page, 20)).tick).toBe(paused.tick);
  await button(page, "Resume").click();
  expect((await playFor(page, 90)).tick).toBe(paused.tick + 90);
  expect((await fighterAfter(page, 1)).position.x).toBeLessThan(
    paused.fighters[0].position.x + 120,
  );
});

test("a gamepad moves, aims, casts and works the menu, and pauses when unplugged", async ({
  page,
}) => {
  await plugIn(page, STANDARD_PAD);
  const tap = (index) => tapButton(page, index, { frames: 1 });
  const tilt = (axes) => page.evaluate((axes) => Object.assign(pads[0], { axes }), axes);
  await page.goto(SOLO);
  await startFight(page);
  await tilt([0.1, 0.1, 0, 1]);
  await tap(5);
  expect(await nextCast(page)).toEqual({ button: 1, x: 0, y: 1 });
  expect((await fighterAfter(page, 1)).position).toEqual({ x: 200, y: 450 });
  await tilt([0.9, 0.2, 0, 0]);
  expect((await fighterAfter(page, 15)).position.x).toBeGreaterThan(220);
  expect((await fighterAfter(page, 1)).position.y).toBe(450);

  await tap(9);
  await expect(button(page, "Resume")).toBeFocused();
  await button(page, "Challenge").focus();
  await tap(0);
  await expect(page.getByRole("dialog")).toBeVisible();
  await tap(9);
  await tap(1);
  await expect(page.getByRole("dialog")).toBeHidden();
  await button(page, "Resume").focus();
  await tap(0);
  await expect(heading(page, "Paused")).toBeHidden();
  expect((await fighterAfter(page, 1)).cast).toBeUndefined();
  await page.evaluate(() => {
    pads[0].connected = false;
    dispatchEvent(new Event("gamepaddisconnected"));
  });
  await expect(heading(page, "Paused")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use(PHONE);

  test("two thumbs move and fire at once, and the page neither scrolls nor zooms", async ({
    page,
  }) => {
    await page.goto(SOLO);
    await startFight(page);
    await button(page, "1 Strike: Meteor Punch").tap();
    expect(await nextCast(page)).toEqual({ button: 0, x: 1, y: 0 });
    await button(page, "3 Shot: Hook").tap();
    expect(await nextCast(page)).toEqual({ button: 2, x: 1, y: 0 });
    await playUntil(page, ({ fighters }) => fighters[0].cooldowns.every((left) => left === 0));
    const touch = await touchScreen(page);
    await touch("touchStart", [100, 500], [290, 500]);
    for (const spread of [20, 40, 60])
      await touch("touchMove", [100, 500 - spread], [290 + spread, 500]);
    // The arena is on its side: up the screen is toward the foe, and right is toward the lower pit.
    expect(await nextCast(page)).toEqual({ button: 2, x: 0, y: 1 });
    expect((await fighterAfter(page, 15)).position.x).toBeGreaterThan(240);
    await touch("touchEnd");
    expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
  });
});

for (const hertz of [30, 60, 120, 144]) {
  test(`at ${hertz} Hz a second is 60 ticks, and a tap between two frames counts`, async ({
    page,
  }) => {
    await page.goto(SOLO);
    const show = (seconds) => playFor(page, Math.ceil(hertz * seconds), 1000 / hertz);
    const before = await show(2.5);
    // A second's last tick may fall a rounding error to either side of its last frame.
    expect(Math.abs((await show(2)).tick - before.tick - 120)).toBeLessThanOrEqual(1);
    await page.keyboard.press("KeyE");
    expect((await show(1 / 30)).fighters[0].cast.slot).toBe(BY_REACH[0][1]);
  });
}

test("there is sound until it is muted", async ({ page }) => {
  await page.addInitScript(() => {
    globalThis.tones = 0;
    const { start } = OscillatorNode.prototype;
    OscillatorNode.prototype.start = function (...args) {
      tones++;
      start.apply(this, args);
    };
  });
  await page.goto(SOLO);
  await startFight(page);
  await page.keyboard.down("KeyQ");
  // The sound device wakes, and falls silent, in real time.
  const tonesAfterCasting = () => playFor(page, 120).then(() => page.evaluate(() => tones));
  await expect.poll(tonesAfterCasting).toBeGreaterThan(3);
  await button(page, "Mute").click();
  const heard = await page.evaluate(() => tones);
  await page.waitForTimeout(500);
  expect(await tonesAfterCasting()).toBe(heard);
});
