/** Views live in the URL's fragment, so that any static host can serve them. */

import { signal } from "@preact/signals";

export interface Route {
  /** The first part of the path: "" for the front page. */
  view: string;
  query: URLSearchParams;
  hash: string;
}

type Query = Record<string, string | undefined>;

function read(): Route {
  const [, view = "", query = ""] =
    /^#?\/?([^/?]*)[^?]*\??(.*)$/s.exec(location.hash.replace(/%2F/gi, "/")) ?? [];
  return { view, query: new URLSearchParams(query), hash: location.hash };
}

export const route = signal(read());
addEventListener("hashchange", () => {
  if (location.hash !== route.peek().hash) route.value = read();
});

export function href(view: string, query: Query = {}): string {
  const given = Object.entries(query).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return given.length > 0 ? `#/${view}?${new URLSearchParams(given)}` : `#/${view}`;
}

/** By the address itself, which `route` trails by a moment when a link is followed. */
export function isShowing(view: string): boolean {
  return read().view === view;
}

export function go(target: string): void {
  location.hash = target;
}

/** Changes the URL without adding a step for Back. */
export function replace(target: string): void {
  location.replace(target);
}

/** The same, but seen by the very next event: a field's change can be followed by a click at once. */
export function replaceAtOnce(target: string): void {
  replace(target);
  route.value = read();
}
