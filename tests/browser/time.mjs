// Keeps the machine's speed out of the tests, by stepping games frame by frame.

import { expect } from "./fixtures.mjs";

/** A frame lasts just over a sixtieth of a second, so that rounding never leaves it without a tick. */
const FRAME_MILLISECONDS = 1000 / 59.9999;
const MAX_FRAMES = 5 * 60 * 60;

/** Locates the canvas that a real-time game is drawn on. */
export const stage = (page) => page.locator(".stage canvas");

function installManualFrames() {
  if (globalThis.runFrames) return;
  const [request, cancel] = [requestAnimationFrame, cancelAnimationFrame];
  // These frames are later than any real frame, and have ids that no real one has.
  let [waiting, now, lastId] = [new Map(), 1e7, 0];
  globalThis.requestAnimationFrame = (callback) => {
    waiting.set(--lastId, callback);
    return lastId;
  };
  globalThis.cancelAnimationFrame = (id) => waiting.delete(id) || cancel(id);
  globalThis.runFrames = async (maxFrames, milliseconds, isDone) => {
    const scene = () => document.querySelector(".stage canvas").scene();
    // A new stage gets its size in a real frame.
    await new Promise(request);
    for (let frame = 0; frame < maxFrames; frame++) {
      const due = waiting;
      [waiting, now] = [new Map(), now + milliseconds];
      for (const callback of due.values()) callback(now);
      await scheduler.postTask(() => {});
      if (isDone?.(scene())) return scene();
    }
    if (isDone) throw new Error(`never ${isDone} in ${JSON.stringify(scene())}`);
    return scene();
  };
}

/** From now on a game moves only in `playFor` and `playUntil`, so the machine's speed cannot matter. */
export async function useManualFrames(page) {
  await page.addInitScript(installManualFrames);
  await page.evaluate(installManualFrames);
}

async function runFrames(page, ...args) {
  await stage(page).waitFor();
  return page.evaluate(`runFrames(${args})`);
}

/** Runs so many frames, and resolves to the last one's scene. */
export function playFor(page, frames, milliseconds = FRAME_MILLISECONDS) {
  return runFrames(page, frames, milliseconds);
}

/** Runs frames until `isDone(scene)`, and resolves to that scene. `isDone` runs in the page. */
export function playUntil(page, isDone) {
  return runFrames(page, MAX_FRAMES, FRAME_MILLISECONDS, isDone);
}

/** Does the same as `playUntil` with ten ticks a frame, which saves drawing most of them. */
export function fastForwardUntil(page, isDone) {
  return runFrames(page, MAX_FRAMES / 10, 10 * FRAME_MILLISECONDS, isDone);
}

/** Holds a key down for so many frames. Resolves to the last frame's scene. */
export async function holdKeyFor(page, key, frames) {
  await page.keyboard.down(key);
  const last = await playFor(page, frames);
  await page.keyboard.up(key);
  return last;
}

/** Resolves to the scene that the stage is showing. */
export function scene(page) {
  return stage(page).evaluate((canvas) => canvas.scene());
}

export async function waitForFirstTick(page) {
  await expect.poll(async () => (await scene(page)).tick).toBeGreaterThan(0);
}

export function startFight(page) {
  return playUntil(page, ({ tick }) => tick > 0);
}

/** Resolves to where a point of the arena is in the window, when the arena is not turned. */
export async function arenaToScreen(page, { x, y }) {
  const box = await stage(page).boundingBox();
  return [box.x + (x / 1600) * box.width, box.y + (y / 900) * box.height];
}
