// A key, button or finger whose release never reaches the page does not stay held.

import { PHONE } from "./devices.mjs";
import { button, expect, test } from "./fixtures.mjs";
import { arenaToScreen } from "./sol.mjs";
import { playFor, playUntil, startFight, useManualFrames } from "./time.mjs";

test.beforeEach(({ page }) => useManualFrames(page));

/** How to start each game, a key to hold, and a figure that changes only while that is held. */
const GAMES = {
  "a fight": {
    start: (page) => page.goto("/#/arena?rightBy=dummy").then(() => startFight(page)),
    key: "KeyD",
    figure: ({ fighters }) => Math.round(fighters[0].position.x),
  },
  "a mission": {
    start: (page) =>
      page.goto("/#/defend").then(() => playUntil(page, ({ enemies }) => enemies.length > 0)),
    key: "Space",
    figure: ({ shots }) => shots,
  },
  "a level": {
    async start(page) {
      await page.goto("/#/vgdl-play");
      await page.getByLabel("Pace").selectOption("Turn by turn");
    },
    key: "Space",
    figure: ({ tick }) => tick,
  },
};

/** Holds something down, and checks that `interrupt` lets go of it. */
async function expectReleased(page, { figure }, hold, interrupt) {
  const before = figure(await playFor(page, 1));
  await hold();
  expect(figure(await playFor(page, 10))).not.toBe(before);
  await interrupt();
  const stopped = figure(await playFor(page, 50));
  expect(figure(await playFor(page, 40))).toBe(stopped);
}

for (const [name, game] of Object.entries(GAMES)) {
  test(`in ${name}, a key whose key-up Cmd swallows is let go`, async ({ page }) => {
    await game.start(page);
    const hold = () => page.keyboard.down(game.key);
    await expectReleased(page, game, hold, () => page.keyboard.press("Meta"));
  });
}

test("a context menu or an open list lets go of the keys", async ({ page }) => {
  const level = GAMES["a level"];
  await level.start(page);
  const hold = () => page.keyboard.down("Space");
  await expectReleased(page, level, hold, () => page.locator("h1").click({ button: "right" }));
  await expectReleased(page, level, hold, () => page.getByLabel("Pace").click());
});

test("a right click that casts leaves the keys held", async ({ page }) => {
  const { start, figure } = GAMES["a fight"];
  await start(page);
  await page.keyboard.down("KeyD");
  await page.mouse.click(...(await arenaToScreen(page, { x: 200, y: 100 })), { button: "right" });
  await playFor(page, 2);
  const cast = figure(await playUntil(page, ({ fighters }) => !fighters[0].cast));
  expect(figure(await playFor(page, 20))).toBeGreaterThan(cast + 50);
});

test("a mouse button whose mouse-up is lost is let go at the next move", async ({ page }) => {
  const mission = GAMES["a mission"];
  await mission.start(page);
  const devtools = await page.context().newCDPSession(page);
  await page.mouse.move(640, 400);
  await expectReleased(
    page,
    mission,
    () => page.mouse.down(),
    () => devtools.send("Input.dispatchMouseEvent", { type: "mouseMoved", x: 650, y: 400 }),
  );
});

test.describe("on a touch screen", () => {
  test.use(PHONE);

  async function touch(page, ...points) {
    const devtools = await page.context().newCDPSession(page);
    for (const [index, [x, y]] of points.entries()) {
      const type = index === 0 ? "touchStart" : "touchMove";
      await devtools.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
    }
  }

  test("a stick is let go when a key hides it", async ({ page }) => {
    const fight = GAMES["a fight"];
    await fight.start(page);
    const hold = () => touch(page, [100, 500], [100, 470], [100, 440]);
    await expectReleased(page, fight, hold, () => page.keyboard.press("Shift"));
  });

  test("a level's button is let go when a key hides it", async ({ page }) => {
    const level = GAMES["a level"];
    await level.start(page);
    const { x, y } = await button(page, "Wait").boundingBox();
    const hold = () => touch(page, [x + 10, y + 10]);
    await expectReleased(page, level, hold, () => page.keyboard.press("Shift"));
  });
});
