/** Reloads the page once at startup, if that brings the headers for threads or a new release. */

/** If the checks take longer than this, the page starts without them. */
const TIMEOUT_MILLISECONDS = 4000;
/** This mark is put in the history entry, which outlasts a reload even where storage is blocked. */
const RELOADED = "reloaded on arrival";

/** Whether a reload will bring the service worker's headers. */
async function canBeIsolated(): Promise<boolean> {
  const workers: ServiceWorkerContainer | undefined = navigator.serviceWorker;
  // A frame is isolated only if what holds it is.
  if (crossOriginIsolated || !workers || workers.controller || window !== top) return false;
  const { installing, waiting } = await workers.register("service-worker.js");
  const worker = installing ?? waiting;
  while (worker && worker.state !== "activated") {
    if (worker.state === "redundant") return false;
    await new Promise((changed) => worker.addEventListener("statechange", changed, { once: true }));
  }
  return true;
}

/** Whether this page came from a cache that is behind. Its script's name stands for every file. */
async function isStale(): Promise<boolean> {
  const scriptOf = (page: Document): string | null | undefined =>
    page.querySelector("script[type=module]")?.getAttribute("src");
  const response = await fetch(location.pathname + location.search, { cache: "reload" });
  const newest = scriptOf(new DOMParser().parseFromString(await response.text(), "text/html"));
  return response.ok && typeof newest === "string" && newest !== scriptOf(document);
}

/** Reloads the page if that would do it good, but once at most. Returns whether it is reloading. */
export async function reloadIfBetter(): Promise<boolean> {
  if (import.meta.env.DEV) return false;
  if (history.state === RELOADED) {
    history.replaceState(null, "");
    return false;
  }
  const late = new Promise<boolean>((resolve) => setTimeout(resolve, TIMEOUT_MILLISECONDS, false));
  const reasons = await Promise.all(
    [canBeIsolated(), isStale()].map((reason) => Promise.race([reason.catch(() => false), late])),
  );
  if (!reasons.includes(true)) return false;
  history.replaceState(RELOADED, "");
  location.reload();
  return true;
}
