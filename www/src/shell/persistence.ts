/** Asks the browser not to clear this site's storage, once that holds some of the visitor's work. */

import { readAll, write } from "./storage";

const KEY = "persistence";

/** Stored once the browser has refused, and then once the visitor has been told so. */
type Outcome = "refused" | "told";

let hasAsked = false;

/** Whether the browser agrees. Firefox asks the visitor first. */
export async function requestPersistence(): Promise<boolean> {
  try {
    return await navigator.storage.persist();
  } catch {
    // It is missing outside a secure context.
    return false;
  }
}

function record(outcome: Outcome): void {
  write(KEY, outcome);
}

async function ask(): Promise<void> {
  const earlier = readAll(KEY)?.get("");
  if (earlier === "told" || (!earlier && (await requestPersistence()))) return;
  record("refused");
  const { showStorageNotice } = await import("../backup/StorageNotice");
  await pointerLifted;
  showStorageNotice(() => record("told"));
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

/** To be called when something that the visitor made or chose to keep has been stored. */
export function persistStorage(): void {
  if (hasAsked) return;
  hasAsked = true;
  // If the notice cannot be fetched, a later visit shows it.
  ask().catch(() => {});
}
