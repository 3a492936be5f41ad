// Designs and plays missions with real keys and pointers.

import { expect } from "./fixtures.mjs";
import { playFor, stage } from "./time.mjs";

const TICKS_BETWEEN_AIMS = 12;

export async function waitForWaves(page) {
  await expect(page.locator(".wave-designer")).toHaveAttribute("aria-busy", "false", {
    timeout: 0,
  });
}

/** Resolves to each wave's accessible label, which lists its enemies. */
export function waveLabels(page) {
  return page.locator(".wave-card svg").evaluateAll((all) => all.map((each) => each.ariaLabel));
}

/** Resolves to where a point of the field, in metres, is in the window. */
export async function fieldToScreen(page, { x, y }) {
  const box = await stage(page).boundingBox();
  return [box.x + ((x + 0.5) / 41) * box.width, box.y + ((31.2 - y) / 32.8) * box.height];
}

/** Keeps calling `aimAt` with the nearest enemy, until `isDone(scene)` or the mission's end. */
export async function aimUntil(page, aimAt, isDone) {
  let now = await playFor(page, 1);
  while (!isDone(now) && now.won === null) {
    const distance = ({ position: { x, y } }) => Math.hypot(x - 20, y);
    const [nearest] = now.enemies.sort((a, b) => distance(a) - distance(b));
    if (nearest) await aimAt(nearest);
    now = await playFor(page, TICKS_BETWEEN_AIMS);
  }
}

export async function shootWithMouse(page, isDone) {
  await playFor(page, 1);
  await page.mouse.move(...(await fieldToScreen(page, { x: 20, y: 15 })));
  await page.mouse.down();
  await aimUntil(
    page,
    async ({ position }) => page.mouse.move(...(await fieldToScreen(page, position))),
    isDone,
  );
  await page.mouse.up();
}
