/** The mouse as an input device. */

import { type Vec2, ZERO } from "../vec2";
import { bindings } from "./bindings";
import { activeDevice, buttonsWhere, type Device, HeldKeys, type Intent } from "./intent";
import { onFocusTaken } from "./lost-events";

/** A mouse that has lain still this long is not in use, and stops holding the aim. */
const IDLE_TICKS = 180;
/** The bit in `MouseEvent.buttons` of each `MouseEvent.button`. */
const BUTTON_BITS = [1, 4, 2];

/** The mouse always belongs to the first player. `surface` is the stage. */
export function mouse(
  surface: HTMLElement,
  isPlaying: () => boolean,
  isAiming: () => boolean,
  signal: AbortSignal,
): Device {
  const held = new HeldKeys<number>();
  let at: Vec2 | undefined;
  let idleTicks = 0;
  const follow = (event: MouseEvent): void => {
    at = { x: event.clientX, y: event.clientY };
    idleTicks = 0;
  };
  // Pointer events skip a second button while the first is held, so presses use mouse events.
  const onMouseDown = (event: MouseEvent): void => {
    const control = event.target instanceof Element && event.target.closest("button, a, select");
    if (!isPlaying() || activeDevice.peek() === "touch" || (event.button === 0 && control)) return;
    event.preventDefault();
    follow(event);
    held.press(event.button);
  };
  // These listen on the window, because aiming takes the pointer past the stage's edge.
  addEventListener("mousedown", onMouseDown, { signal });
  const onMenu = (event: MouseEvent): void => {
    if (isPlaying() || (event.target instanceof Node && surface.contains(event.target)))
      event.preventDefault();
  };
  // This one captures, so that every other listener knows whether a menu will open.
  addEventListener("contextmenu", onMenu, { signal, capture: true });
  addEventListener("mouseup", (event) => held.lift(event.button), { signal });
  const onMove = (event: PointerEvent): void => {
    if (event.pointerType !== "mouse") return;
    follow(event);
    // A mouse-up can be lost, as after Ctrl-click on macOS, but a move tells what is still down.
    BUTTON_BITS.forEach((bit, button) => {
      if (!(event.buttons & bit)) held.lift(button);
    });
  };
  addEventListener("pointermove", onMove, { signal });
  addEventListener("pointercancel", (event) => event.pointerType === "mouse" && held.clear(), {
    signal,
  });
  onFocusTaken(() => held.clear(), signal);
  return {
    read(): Intent[] {
      const down = held.take();
      idleTicks = down.size > 0 ? 0 : idleTicks + 1;
      const buttons = buttonsWhere((slot) => down.has(bindings.current.value.mouse[slot]));
      const aim = at && idleTicks < IDLE_TICKS && isAiming() ? { at } : undefined;
      return [{ move: ZERO, buttons, aim }];
    },
    release: () => held.clear(),
  };
}
