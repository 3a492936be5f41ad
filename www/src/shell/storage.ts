/** The browser's storage, which may be full or blocked. Keys carry their format's version. */

import { tryOr } from "./functions";

const PREFIX = "solarium.v1.";

/** What is stored under keys that start with `kind`, by the rest of the key; undefined if blocked. */
export function readAll(kind: string): Map<string, string> | undefined {
  try {
    const entries = Object.entries<string>(localStorage).filter(([key]) =>
      key.startsWith(PREFIX + kind),
    );
    return new Map(entries.map(([key, value]) => [key.slice((PREFIX + kind).length), value]));
  } catch {
    return undefined;
  }
}

/** What storage would not take, by key, so that a backup can still have it. */
export const unwritten = new Map<string, string>();

/** Stores `value`, or removes the key without one. Returns whether that worked. */
export function write(key: string, value: string | undefined): boolean {
  unwritten.delete(key);
  try {
    if (value === undefined) localStorage.removeItem(PREFIX + key);
    else localStorage.setItem(PREFIX + key, value);
    return true;
  } catch {
    if (value !== undefined) unwritten.set(key, value);
    return false;
  }
}

/** Has this tab read the keys that start with `key` again, as it does when another tab writes them. */
export function announce(key: string): void {
  dispatchEvent(new StorageEvent("storage", { key: PREFIX + key }));
}

/** The same for JSON. An entry that cannot be read is left out, and left alone. */
export function readAllJson<Value>(kind: string): Map<string, Value> {
  const parsed = [...(readAll(kind) ?? [])].flatMap(([key, text]): [string, Value][] => {
    const value: Value | null = tryOr(() => JSON.parse(text), null);
    return value === null ? [] : [[key, value]];
  });
  return new Map(parsed);
}
