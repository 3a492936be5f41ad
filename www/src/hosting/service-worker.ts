/**
 * Adds the server's headers on a host that sends none, so that the page may use threads. It keeps
 * no files, so it has none to go stale.
 */

import headers from "./headers.json";

/** The parts of a service worker's scope that this needs. The full types clash with the page's. */
declare const self: {
  registration: ServiceWorkerRegistration;
  skipWaiting(): Promise<void>;
  oninstall(): void;
  onfetch(event: { request: Request; respondWith(response: Promise<Response>): void }): void;
};

const folder = new URL(self.registration.scope).pathname;

function withHeaders(response: Response): Response {
  // A redirect cannot be read, and so cannot be copied.
  if (response.status === 0) return response;
  const copy = new Response(response.body, response);
  for (const [name, value] of Object.entries(headers)) copy.headers.set(name, value);
  return copy;
}

async function page(request: Request): Promise<Response> {
  const response = await fetch(request);
  const isOurs = (await response.clone().text()).includes('name="generator" content="Solarium"');
  // Another site has taken this address, as on a local port, and our policy would break it.
  if (response.ok && !isOurs) await self.registration.unregister();
  return isOurs ? withHeaders(response) : response;
}

self.oninstall = (): void => void self.skipWaiting();

self.onfetch = (event): void => {
  const { request } = event;
  const path = new URL(request.url).pathname;
  if (request.mode === "navigate") {
    if (path === folder || path === `${folder}index.html`) event.respondWith(page(request));
  } else if (path.startsWith(`${folder}assets/`) && path.endsWith(".js")) {
    // Any script may be a worker's, which needs the headers too.
    event.respondWith(fetch(request).then(withHeaders));
  }
};
