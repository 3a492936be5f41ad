// Plays a run of fights, by real key and touch events.

import { touchScreen } from "./devices.mjs";
import { button } from "./fixtures.mjs";
import { playFor, scene, stage } from "./time.mjs";

const KEYS = ["KeyQ", "KeyE", "Space"];
/** A frame of this length has twelve ticks. */
const LONG_FRAME = 12_000 / 59.9999;
/** The player walks at a foe that is farther off than this, along the arena's length. */
const RANGE = 170;

/** Each of these has `press(locator)`, and `hold(way, button, during)` with a way of -1, 0 or 1. */
export function byKeyboard(page) {
  return {
    async press(target) {
      await target.waitFor();
      for (let tabs = 0; !(await target.evaluate((it) => it === document.activeElement)); tabs++) {
        if (tabs > 40) throw new Error(`Tab never reaches ${target}`);
        await page.keyboard.press("Tab");
      }
      await page.keyboard.press("Enter");
    },
    async hold(way, slot, during) {
      const keys = [KEYS[slot], ...(way ? [way > 0 ? "KeyD" : "KeyA"] : [])];
      for (const key of keys) await page.keyboard.down(key);
      const result = await during();
      for (const key of keys) await page.keyboard.up(key);
      return result;
    },
  };
}

/** It takes a phone that is upright, where the arena is on its side. */
export async function byTouch(page) {
  const touch = await touchScreen(page);
  return {
    press: (target) => target.tap(),
    async hold(way, slot, during) {
      const box = await page.locator(".touch-abilities button").nth(slot).boundingBox();
      const finger = [box.x + box.width / 2, box.y + box.height / 2];
      await touch("touchStart", [90, 500], finger);
      await touch("touchMove", [90, 500 - 60 * way], finger);
      const result = await during();
      await touch("touchEnd");
      return result;
    },
  };
}

/** Walks at the foe and casts each ability in turn, until `isDone`. It needs manual frames. */
export async function fight(page, player, isDone = ({ winner }) => winner !== undefined) {
  await stage(page).waitFor();
  for (let [turn, now] = [0, await scene(page)]; ; turn++) {
    if (isDone(now) || now.winner !== undefined) return now;
    const gap = now.fighters[1].position.x - now.fighters[0].position.x;
    const way = Math.abs(gap) > RANGE ? Math.sign(gap) : 0;
    now = await player.hold(way, turn % 3, () => playFor(page, 2, LONG_FRAME));
  }
}

export const offers = (page) => page.locator(".offer");
export const choose = (page, player, index = 0) =>
  player.press(offers(page).nth(index).locator(".primary"));
export const goOn = (page, player) => player.press(page.locator(".menu .primary"));

export async function giveUp(page, player) {
  await playFor(page, 2);
  if (!(await page.locator(".menu").isVisible())) await button(page, "Pause").click();
  await player.press(button(page, "Give up"));
  await player.press(button(page, "End the run"));
}
