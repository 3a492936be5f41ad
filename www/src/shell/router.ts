/** Routes by the URL's fragment, so that any static host can serve every view. */

import { signal } from "@preact/signals";

export interface Route {
  /** The first part of the path: "" for the front page. */
  view: string;
  query: URLSearchParams;
  hash: string;
  /** Identifies the history entry: the same after Back or Forward, and new after a link. */
  entry: string;
}

type Query = Record<string, string | undefined>;

function read(): Route {
  const [, view = "", query = ""] =
    /^#?\/?([^/?]*)[^?]*\??(.*)$/s.exec(location.hash.replace(/%2F/gi, "/")) ?? [];
  const entry: string = history.state?.entry ?? Math.random().toString(36).slice(2);
  return { view, query: new URLSearchParams(query), hash: location.hash, entry };
}

export const route = signal(read());
addEventListener("hashchange", () => {
  if (location.hash !== route.peek().hash) route.value = read();
});

let markedEntry: string | undefined;
let replacedEntry: string | undefined;

/** Writes the route's `entry` into the history. This is on demand, as browsers ration such writes. */
export function markEntry(): void {
  const { hash, entry } = route.peek();
  markedEntry = entry;
  if (location.hash === hash && history.state?.entry !== entry)
    history.replaceState({ ...history.state, entry }, "");
}

// A link to the address that is showing wipes the entry's state, and changes no route.
addEventListener("popstate", () => markedEntry === route.peek().entry && markEntry());

/** Whether the visitor has left this entry in a way that Back or Forward can undo. */
export function canReturnTo(entry: string): boolean {
  return entry !== route.peek().entry && entry !== replacedEntry;
}

export function href(view: string, query: Query = {}): string {
  const given = Object.entries(query).filter(
    (entry): entry is [string, string] => entry[1] !== undefined,
  );
  return given.length > 0 ? `#/${view}?${new URLSearchParams(given)}` : `#/${view}`;
}

/** Reads the address itself, because `route` trails it by a moment when a link is followed. */
export function isShowing(view: string): boolean {
  return read().view === view;
}

export function go(target: string): void {
  location.hash = target;
}

/** Changes the URL without adding a step for Back. */
export function replace(target: string): void {
  if (target !== location.hash) replacedEntry = route.peek().entry;
  location.replace(target);
}

/** Like `replace`, but updates `route` at once, since a click can directly follow a field's change. */
export function replaceAtOnce(target: string): void {
  replace(target);
  route.value = read();
}
