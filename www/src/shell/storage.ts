/** The browser's storage, which may be full or blocked. Keys carry their format's version. */

import { tryOr } from "./functions";

const NAMESPACE = "solarium.v1.";

/** Returns the entries under `prefix`, by the rest of their keys, or undefined if storage is blocked. */
export function readAll(prefix: string): Map<string, string> | undefined {
  const start = NAMESPACE + prefix;
  return tryOr(() => {
    const entries = Object.entries<string>(localStorage).filter(([key]) => key.startsWith(start));
    return new Map(entries.map(([key, value]) => [key.slice(start.length), value]));
  }, undefined);
}

/** The values that storage refused, by key, so that a backup can still have them. */
export const unwritten = new Map<string, string>();

/** Stores `value`, or removes the key without one. Returns whether that worked. */
export function write(key: string, value: string | undefined): boolean {
  unwritten.delete(key);
  try {
    if (value === undefined) localStorage.removeItem(NAMESPACE + key);
    else localStorage.setItem(NAMESPACE + key, value);
    return true;
  } catch {
    if (value !== undefined) unwritten.set(key, value);
    return false;
  }
}

/** Makes this tab read the keys that start with `key` again, as if another tab had written them. */
export function announce(key: string): void {
  dispatchEvent(new StorageEvent("storage", { key: NAMESPACE + key }));
}

/** Like `readAll`, but parses JSON. An entry that cannot be parsed is skipped, and stays stored. */
export function readAllJson<Value>(prefix: string): Map<string, Value> {
  const parsed = [...(readAll(prefix) ?? [])].flatMap(([key, text]): [string, Value][] => {
    const value: Value | null = tryOr(() => JSON.parse(text), null);
    return value === null ? [] : [[key, value]];
  });
  return new Map(parsed);
}
