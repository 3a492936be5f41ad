// Checks that a key, button or finger is released even if its release never reaches the page.

import { PHONE, touchScreen } from "./devices.mjs";
import { REAL_TIME_GAMES } from "./drivers.mjs";
import { button, expect, test } from "./fixtures.mjs";
import sol from "./games/sol.mjs";
import vgdl from "./games/vgdl.mjs";
import waves from "./games/waves.mjs";
import { arenaToScreen, playFor, playUntil, useManualFrames } from "./time.mjs";

test.beforeEach(({ page }) => useManualFrames(page));

async function start(page, { realTime }) {
  await page.goto(`/#/${realTime.route}`);
  await realTime.prepare(page);
}

/** Holds an input down, and checks that `interrupt` releases it. */
async function expectReleased(page, { realTime: { measure } }, hold, interrupt) {
  const before = measure(await playFor(page, 1));
  await hold();
  expect(measure(await playFor(page, 10))).not.toBe(before);
  await interrupt();
  const stopped = measure(await playFor(page, 50));
  expect(measure(await playFor(page, 40))).toBe(stopped);
}

for (const game of REAL_TIME_GAMES) {
  test(`in ${game.id}, a key whose key-up Cmd swallows is let go`, async ({ page }) => {
    await start(page, game);
    const hold = () => page.keyboard.down(game.realTime.key);
    await expectReleased(page, game, hold, () => page.keyboard.press("Meta"));
  });
}

test("a context menu or an open list lets go of the keys", async ({ page }) => {
  await start(page, vgdl);
  const hold = () => page.keyboard.down("Space");
  await expectReleased(page, vgdl, hold, () => page.locator("h1").click({ button: "right" }));
  await expectReleased(page, vgdl, hold, () => page.getByLabel("Pace").click());
});

test("a right click that casts leaves the keys held", async ({ page }) => {
  const { measure } = sol.realTime;
  await start(page, sol);
  await page.keyboard.down("KeyD");
  await page.mouse.click(...(await arenaToScreen(page, { x: 200, y: 100 })), { button: "right" });
  await playFor(page, 2);
  const cast = measure(await playUntil(page, ({ fighters }) => !fighters[0].cast));
  expect(measure(await playFor(page, 20))).toBeGreaterThan(cast + 50);
});

test("a mouse button whose mouse-up is lost is let go at the next move", async ({ page }) => {
  await start(page, waves);
  const devtools = await page.context().newCDPSession(page);
  await page.mouse.move(640, 400);
  await expectReleased(
    page,
    waves,
    () => page.mouse.down(),
    () => devtools.send("Input.dispatchMouseEvent", { type: "mouseMoved", x: 650, y: 400 }),
  );
});

test.describe("on a touch screen", () => {
  test.use(PHONE);

  async function touch(page, first, ...moves) {
    const send = await touchScreen(page);
    await send("touchStart", first);
    for (const point of moves) await send("touchMove", point);
  }

  test("a stick is let go when a key hides it", async ({ page }) => {
    await start(page, sol);
    const hold = () => touch(page, [100, 500], [100, 470], [100, 440]);
    await expectReleased(page, sol, hold, () => page.keyboard.press("Shift"));
  });

  test("a level's button is let go when a key hides it", async ({ page }) => {
    await start(page, vgdl);
    const { x, y } = await button(page, "Wait").boundingBox();
    const hold = () => touch(page, [x + 10, y + 10]);
    await expectReleased(page, vgdl, hold, () => page.keyboard.press("Shift"));
  });
});
