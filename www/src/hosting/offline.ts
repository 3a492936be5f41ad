/** Has the service worker keep the page's files, so that it plays without a network. */

/** What the visitor is waiting for comes first. */
const DELAY_MILLISECONDS = 3000;

async function ask(): Promise<void> {
  await navigator.serviceWorker.register("service-worker.js");
  (await navigator.serviceWorker.ready).active?.postMessage("keep");
}

/** Without service workers the page works as before, but only online. */
export function keepForOffline(): void {
  if (!import.meta.env.DEV) setTimeout(() => ask().catch(() => {}), DELAY_MILLISECONDS);
}
