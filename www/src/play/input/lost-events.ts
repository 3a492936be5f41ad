/** The moments after which the page may never hear that a key or a button was let go. */

import { activeDevice } from "./intent";

/** Calls `release` when key and mouse events start going to the system or to a browser's menu. */
export function onFocusTaken(release: () => void, signal: AbortSignal): void {
  addEventListener("blur", release, { signal });
  document.addEventListener("visibilitychange", release, { signal });
  addEventListener("contextmenu", (event) => event.defaultPrevented || release(), { signal });
  addEventListener("focusin", ({ target }) => target instanceof HTMLSelectElement && release(), {
    signal,
  });
}

/** Touch controls are removed when another device is used, even from under a finger. */
export function onTouchControlsHidden(release: () => void, signal: AbortSignal): void {
  const unsubscribe = activeDevice.subscribe((device) => device !== "touch" && release());
  signal.addEventListener("abort", unsubscribe);
}
