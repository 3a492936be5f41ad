/** The moments after which the page may never hear that a key or a button was let go. */

import { activeDevice } from "./intent";

/** For keys and mouse buttons, whose releases then go to the system or to a menu of the browser's. */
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
  signal.addEventListener(
    "abort",
    activeDevice.subscribe((device) => device !== "touch" && release()),
  );
}
