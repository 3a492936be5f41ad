/** Touches on the stage as an input device. */

import { type Vec2, ZERO } from "../vec2";
import type { Device, Intent } from "./intent";

/** A finger on `surface` aims where it is, and holds the first button. Of several, the latest does. */
export function finger(surface: HTMLElement, signal: AbortSignal): Device {
  const down = new Map<number, Vec2>();
  let tapped: Vec2 | undefined;
  const follow = (event: PointerEvent): void => {
    const isNew = event.type === "pointerdown" && event.pointerType !== "mouse";
    if (!isNew && !down.has(event.pointerId)) return;
    tapped = { x: event.clientX, y: event.clientY };
    down.set(event.pointerId, tapped);
  };
  for (const type of ["pointerdown", "pointermove"] as const)
    surface.addEventListener(type, follow, { signal });
  for (const type of ["pointerup", "pointercancel"] as const)
    addEventListener(type, ({ pointerId }) => down.delete(pointerId), { signal });
  return {
    read(): Intent[] {
      const at = [...down.values()].at(-1) ?? tapped;
      tapped = undefined;
      return [{ move: ZERO, buttons: [at !== undefined, false, false], aim: at && { at } }];
    },
    release(): void {
      down.clear();
      tapped = undefined;
    },
  };
}
