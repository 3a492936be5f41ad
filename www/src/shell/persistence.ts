/** Asks the browser not to clear this site's storage, once that holds some of the visitor's work. */

import { readAll, write } from "./storage";

/** This key holds "refused" once the browser has refused, and "told" once the visitor knows. */
const KEY = "persistence";

let hasAsked = false;

/** Returns whether the browser agrees to keep the storage. Firefox asks the visitor first. */
export async function requestPersistence(): Promise<boolean> {
  try {
    return await navigator.storage.persist();
  } catch {
    // `navigator.storage` is missing outside a secure context.
    return false;
  }
}

async function ask(): Promise<void> {
  const earlier = readAll(KEY)?.get("");
  if (earlier === "told" || (!earlier && (await requestPersistence()))) return;
  write(KEY, "refused");
  const { showStorageNotice } = await import("../backup/StorageNotice");
  await pointerLifted;
  showStorageNotice(() => write(KEY, "told"));
}

/** The notice may move the page, which must not happen under a drag. */
let pointerLifted = Promise.resolve<unknown>(undefined);
addEventListener("pointerdown", () => {
  const lifting = new AbortController();
  pointerLifted = new Promise((resolve) => {
    for (const type of ["pointerup", "pointercancel"])
      addEventListener(type, resolve, { signal: lifting.signal });
  }).then(() => lifting.abort());
});

/** Call this after storing something that the visitor made or chose to keep. */
export function persistStorage(): void {
  if (hasAsked) return;
  hasAsked = true;
  // If the notice cannot be fetched, a later visit shows it.
  ask().catch(() => {});
}
