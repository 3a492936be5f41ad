import { button, expect, fightIsOn, heading, onScreen, scene, test } from "./fixtures.mjs";

const SOLO = "/#/arena?rightBy=dummy";
/** By seat, the slots of Schmathias and of Brail, from the shortest reach to the longest. */
const BY_REACH = [
  [2, 0, 1],
  [0, 2, 1],
];
const fighter = async (page, seat = 0) => (await scene(page)).fighters[seat];
const soon = (read) => expect.poll(read, { intervals: [10] });

/** Notes every cast of a fighter's, which polling could miss. */
async function watchCasts(page, seat = 0) {
  await page.evaluate(
    ([seat, slots]) => {
      globalThis.casts = [];
      let last;
      const look = () => {
        const { cast, facing } = document.querySelector("canvas").scene().fighters[seat];
        if (cast && cast.slot !== last)
          casts.push({
            button: slots.indexOf(cast.slot),
            x: Math.round(facing.x) + 0,
            y: Math.round(facing.y) + 0,
          });
        last = cast?.slot;
        requestAnimationFrame(look);
      };
      look();
    },
    [seat, BY_REACH[seat]],
  );
  return () => page.evaluate(() => casts.at(-1));
}

test("the mouse aims, each button casts, and a right click opens no menu", async ({ page }) => {
  await page.goto(SOLO);
  await fightIsOn(page);
  const lastCast = await watchCasts(page);
  await page.evaluate(() =>
    addEventListener("contextmenu", (event) => {
      globalThis.menuOpened = !event.defaultPrevented;
    }),
  );
  const at = await onScreen(page, { x: 200, y: 100 });
  for (const [index, mouseButton] of ["left", "right", "middle"].entries()) {
    await soon(async () => (await fighter(page)).cast).toBeUndefined();
    await page.mouse.click(...at, { button: mouseButton });
    await soon(lastCast).toEqual({ button: index, x: 0, y: -1 });
  }
  expect(await page.evaluate(() => globalThis.menuOpened)).toBe(false);
  await page.evaluate(() => Object.assign(globalThis, { menuOpened: undefined }));
  await page.getByLabel("Right fighter").locator(".stocks").click({ button: "right" });
  expect(await page.evaluate(() => globalThis.menuOpened)).toBe(false);
});

test("keys go by their place, so AZERTY's Z moves up and is shown as Z", async ({ page }) => {
  await page.goto(SOLO);
  await fightIsOn(page);
  const devtools = await page.context().newCDPSession(page);
  await devtools.send("Input.dispatchKeyEvent", { type: "keyDown", code: "KeyW", key: "z" });
  await soon(async () => (await fighter(page)).position.y).toBeLessThan(440);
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
  await fightIsOn(page);
  const lastCast = await watchCasts(page);
  await page.mouse.click(...(await onScreen(page, { x: 200, y: 100 })));
  await soon(lastCast).toEqual({ button: 0, x: 1, y: 0 });
  await page.keyboard.down("KeyQ");
  await soon(async () => (await fighter(page)).position.x).toBeGreaterThan(220);
});

test("two people share a keyboard", async ({ page }) => {
  await page.goto("/#/arena?rightBy=person");
  await fightIsOn(page);
  const lastCast = await watchCasts(page, 1);
  await page.keyboard.press("KeyK");
  await soon(lastCast).toEqual({ button: 1, x: -1, y: 0 });
  await page.keyboard.down("ArrowLeft");
  await soon(async () => (await fighter(page, 1)).position.x).toBeLessThan(1380);
  expect((await fighter(page)).position).toEqual({ x: 200, y: 450 });
  await page.keyboard.down("KeyD");
  await soon(async () => (await fighter(page)).position.x).toBeGreaterThan(220);
});

test("losing the focus pauses and lets go of every key", async ({ page }) => {
  await page.goto(SOLO);
  await fightIsOn(page);
  await page.keyboard.down("KeyD");
  await soon(async () => (await fighter(page)).position.x).toBeGreaterThan(200);
  await page.evaluate(() => dispatchEvent(new Event("blur")));
  await expect(heading(page, "Paused")).toBeVisible();
  const paused = await scene(page);
  await page.waitForTimeout(300);
  expect((await scene(page)).tick).toBe(paused.tick);
  await button(page, "Resume").click();
  await soon(async () => (await scene(page)).tick).toBeGreaterThan(paused.tick + 90);
  expect((await fighter(page)).position.x).toBeLessThan(paused.fighters[0].position.x + 120);
});

test("a gamepad moves, aims, casts and works the menu, and pauses when unplugged", async ({
  page,
}) => {
  // Chromium cannot emulate the hardware, so the test stands in for the Gamepad API.
  await page.addInitScript(() => {
    globalThis.pad = {
      index: 0,
      connected: true,
      axes: [0, 0, 0, 0],
      buttons: Array.from({ length: 17 }, () => ({ pressed: false })),
    };
    navigator.getGamepads = () => [pad.connected ? pad : null];
  });
  const tap = (index) =>
    page.evaluate(async (index) => {
      for (const pressed of [true, false]) {
        pad.buttons[index].pressed = pressed;
        for (const _ of [1, 2]) await new Promise(requestAnimationFrame);
      }
    }, index);
  const tilt = (axes) => page.evaluate((axes) => Object.assign(pad, { axes }), axes);
  await page.goto(SOLO);
  await fightIsOn(page);
  const lastCast = await watchCasts(page);
  await tilt([0.1, 0.1, 0, 1]);
  await tap(5);
  await soon(lastCast).toEqual({ button: 1, x: 0, y: 1 });
  expect((await fighter(page)).position).toEqual({ x: 200, y: 450 });
  await tilt([0.9, 0.2, 0, 0]);
  await soon(async () => (await fighter(page)).position.x).toBeGreaterThan(220);
  expect((await fighter(page)).position.y).toBe(450);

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
  expect((await lastCast()).button).toBe(1);
  await page.evaluate(() => {
    pad.connected = false;
    dispatchEvent(new Event("gamepaddisconnected"));
  });
  await expect(heading(page, "Paused")).toBeVisible();
});

test.describe("on a phone", () => {
  test.use({ viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true });

  test("two thumbs move and fire at once, and the page neither scrolls nor zooms", async ({
    page,
  }) => {
    await page.goto(SOLO);
    await fightIsOn(page);
    const lastCast = await watchCasts(page);
    await button(page, "Meteor Punch").tap();
    await soon(lastCast).toEqual({ button: 0, x: 1, y: 0 });
    await button(page, "Hook").tap();
    const devtools = await page.context().newCDPSession(page);
    const touch = (type, ...points) =>
      devtools.send("Input.dispatchTouchEvent", {
        type,
        touchPoints: points.map(([x, y], id) => ({ x, y, id })),
      });
    await touch("touchStart", [100, 500], [290, 500]);
    for (const spread of [20, 40, 60])
      await touch("touchMove", [100, 500 - spread], [290 + spread, 500]);
    // The arena is on its side: up the screen is toward the foe, and right is toward the lower pit.
    await soon(lastCast).toEqual({ button: 2, x: 0, y: 1 });
    await soon(async () => (await fighter(page)).position.x).toBeGreaterThan(240);
    await touch("touchEnd");
    expect(await page.evaluate(() => [scrollY, visualViewport.scale])).toEqual([0, 1]);
  });
});

/** Frames come only when the test asks, at the rate that it names. */
function takeOverFrames() {
  let [waiting, now, nextId] = [new Map(), 0, 0];
  globalThis.requestAnimationFrame = (callback) => {
    waiting.set(++nextId, callback);
    return nextId;
  };
  globalThis.cancelAnimationFrame = (id) => waiting.delete(id);
  globalThis.showFrames = (hertz, count) => {
    for (let frame = 0; frame < count; frame++) {
      now += 1000 / hertz;
      const due = waiting;
      waiting = new Map();
      for (const callback of due.values()) callback(now);
    }
    return document.querySelector("canvas").scene();
  };
}

for (const hertz of [30, 60, 120, 144]) {
  test(`at ${hertz} Hz a second is 60 ticks, and a tap between two frames counts`, async ({
    page,
  }) => {
    await page.addInitScript(takeOverFrames);
    await page.goto(SOLO);
    await page.waitForFunction(() => document.querySelector("canvas")?.scene, null, {
      polling: 50,
    });
    const show = (seconds) =>
      page.evaluate(
        ([hertz, count]) => showFrames(hertz, count),
        [hertz, Math.ceil(hertz * seconds)],
      );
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
  await page.keyboard.down("KeyQ");
  await soon(() => page.evaluate(() => tones)).toBeGreaterThan(3);
  await button(page, "Mute").click();
  const heard = await page.evaluate(() => tones);
  await page.waitForTimeout(1500);
  expect(await page.evaluate(() => tones)).toBe(heard);
});
