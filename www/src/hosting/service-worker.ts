/**
 * Adds the server's headers on a host that sends none, so that the page may use threads, and keeps
 * the page's files for when the network is gone.
 */

import headers from "./headers.json";

/** The parts of a service worker's scope that this needs. The full types clash with the page's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  clients: { claim(): Promise<void> };
  oninstall(): void;
  onmessage(event: { waitUntil(work: Promise<unknown>): void }): void;
  onfetch(event: { request: Request; respondWith(response: Promise<Response>): void }): void;
};

const folder = new URL(self.registration.scope).pathname;
/** Two copies of Solarium may share an origin. */
const cacheName = `solarium ${folder}`;
/** A network that is this slow to give the page counts as gone. */
const PATIENCE_MILLISECONDS = 4000;

const isOurs = (html: string): boolean => html.includes('name="generator" content="Solarium"');

function withHeaders(response: Response): Response {
  // A redirect cannot be read, and so cannot be copied.
  if (response.status === 0) return response;
  const copy = new Response(response.body, response);
  for (const [name, value] of Object.entries(headers)) copy.headers.set(name, value);
  return copy;
}

/** The page's own policy is the server's, but may also allow a server for its rooms. */
async function pageWithHeaders(response: Response): Promise<Response> {
  const rooms = /name="solarium-rooms" content="([^"]+)"/.exec(await response.clone().text())?.[1];
  const copy = withHeaders(response);
  const policy = headers["content-security-policy"];
  if (rooms)
    copy.headers.set(
      "content-security-policy",
      policy.replace("connect-src", `connect-src ${rooms}`),
    );
  return copy;
}

/** Storage may be blocked, and then nothing is kept. */
async function kept(request: Request | string): Promise<Response | undefined> {
  return caches.match(request, { cacheName, ignoreVary: true }).catch(() => undefined);
}

/** The network comes first, so that a new release shows at once. */
async function page(request: Request): Promise<Response> {
  const [fresh, copy] = [fetch(request), await kept(folder)];
  const late = new Promise<undefined>((resolve) => setTimeout(resolve, PATIENCE_MILLISECONDS));
  const response = copy ? await Promise.race([fresh.catch(() => undefined), late]) : await fresh;
  if (!response || (copy && response.status >= 500))
    return copy ? pageWithHeaders(copy) : Response.error();
  if (isOurs(await response.clone().text())) return pageWithHeaders(response);
  // Another site has taken this address, as on a local port, and our policy would break it.
  if (response.ok)
    await Promise.allSettled([self.registration.unregister(), caches.delete(cacheName)]);
  return response;
}

/** Some hosts answer for a missing file with their front page. */
function isAsset({ ok, redirected, headers }: Response): boolean {
  return ok && !redirected && !headers.get("content-type")?.startsWith("text/html");
}

/** An asset's name stands for its contents, so a copy never goes stale. */
async function asset(request: Request): Promise<Response> {
  const copy = await kept(request);
  if (copy) return withHeaders(copy);
  const response = await fetch(request);
  if (isAsset(response)) {
    const spare = response.clone();
    caches
      .open(cacheName)
      .then((cache) => cache.put(request, spare))
      .catch(() => {});
  }
  // Any script may be a worker's, which needs the headers too.
  return withHeaders(response);
}

/** Keeps the present release. Its page goes in last, so that no page is kept without its files. */
async function keepRelease(): Promise<void> {
  const fresh = (path: string): Promise<Response> => fetch(path, { cache: "no-cache" });
  const [index, list] = await Promise.all([fresh(folder), fresh(`${folder}files.json`)]);
  const { eager, lazy }: Record<"eager" | "lazy", string[]> = await list.json();
  const [html, before] = [await index.clone().text(), await (await kept(folder))?.text()];
  const named = html.match(/assets\/[^"]+/g) ?? [];
  if (named.length === 0 || !named.every((path) => eager.includes(path))) return;
  const cache = await caches.open(cacheName);
  for (const path of eager.map((each) => folder + each)) {
    if (await kept(path)) continue;
    const response = await fetch(path);
    if (!isAsset(response)) return;
    await cache.put(path, response);
  }
  await cache.put(folder, index);
  await self.clients.claim();
  // The page that asked may still be the last release, whose files then stay until the next visit.
  if (html !== before) return;
  const wanted = new Set(["", ...eager, ...lazy].map((path) => folder + path));
  for (const old of await cache.keys())
    if (!wanted.has(new URL(old.url).pathname)) await cache.delete(old);
}

self.oninstall = (): void => void self.skipWaiting();

// A failure leaves the last release kept, and the next visit tries again.
self.onmessage = (event): void => event.waitUntil(keepRelease().catch(() => {}));

self.onfetch = (event): void => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.mode === "navigate") {
    if (path === folder || path === `${folder}index.html`) event.respondWith(page(request));
  } else if (path.startsWith(`${folder}assets/`)) {
    event.respondWith(asset(request));
  }
};
