// Simulates other devices and browsers: a phone, other core counts, gamepads and blocked storage.
import { playFor, useManualFrames } from "./time.mjs";

export const PHONE = { viewport: { width: 390, height: 844 }, hasTouch: true, isMobile: true };
export const STANDARD_PAD = { id: "Standard", mapping: "standard", axes: [0, 0, 0, 0] };

/** Tells the page which kind of pointer was used last. It shows touch controls after "touch". */
export function reportPointer(page, pointerType) {
  const dispatch = (init) => dispatchEvent(new PointerEvent("pointerdown", init));
  return page.evaluate(dispatch, { pointerType });
}

/** Resolves to a function that sends a touch event of a type, with one finger at each [x, y]. */
export async function touchScreen(page) {
  const session = await page.context().newCDPSession(page);
  return (type, ...points) => {
    const touchPoints = points.map(([x, y], id) => ({ x, y, id }));
    return session.send("Input.dispatchTouchEvent", { type, touchPoints });
  };
}

/** Makes every later page load see `count` cores. */
export function reportCores(page, count) {
  const define = (value) => Object.defineProperty(navigator, "hardwareConcurrency", { value });
  return page.addInitScript(define, count);
}

export function blockStorage(page) {
  return page.addInitScript(() => {
    const get = () => {
      throw new DOMException("denied", "SecurityError");
    };
    Object.defineProperty(globalThis, "localStorage", { get });
  });
}

/** Runs the function `prelude` at the start of every worker, until the context's routes are removed. */
export function prependToWorkers(context, prelude) {
  return context.route("**/worker-*.js", async (route) => {
    const response = await route.fetch();
    await route.fulfill({ response, body: `(${prelude})();${await response.text()}` });
  });
}

/** Replaces the Gamepad API with the global array `pads`, since Chromium cannot emulate one. */
export async function plugIn(page, ...gamepads) {
  await page.addInitScript((gamepads) => {
    globalThis.pads = gamepads.map(({ down = [], ...pad }, index) => ({
      ...pad,
      index,
      connected: true,
      buttons: Array.from({ length: 17 }, (_, button) => ({ pressed: down.includes(button) })),
    }));
    navigator.getGamepads = () => pads.map((pad) => (pad.connected ? pad : null));
  }, gamepads);
  await useManualFrames(page);
}

/** Presses and releases a gamepad's button, and runs `frames` frames after each. */
export async function tapButton(page, index, { pad = 0, frames = 2 } = {}) {
  const set = ([pad, index, pressed]) => pads[pad].buttons.splice(index, 1, { pressed });
  for (const pressed of [true, false]) {
    await page.evaluate(set, [pad, index, pressed]);
    await playFor(page, frames);
  }
}
