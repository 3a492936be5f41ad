/** Adds a backup to what this browser has, and replaces nothing. */

import { tryOr } from "../shell/functions";
import { announce, unwritten, write } from "../shell/storage";
import { freshToken } from "../study/api";
import type { Entries } from "./file";
import { backupCollectionOf, SINGLES } from "./kinds";
import { currentWork } from "./work";

/** The backup's keys, by what became of them. */
export type MergeResult = Record<
  "added" | "present" | "differing" | "noRoom" | "unreadable",
  string[]
>;

/** Stores an entry. One that does not fit is safe in its file, so it is not kept in `unwritten`. */
export function tryStore(key: string, text: string): boolean {
  const held = unwritten.get(key);
  if (write(key, text)) return true;
  if (held === undefined) unwritten.delete(key);
  else unwritten.set(key, held);
  return false;
}

export function merge(backup: Entries): MergeResult {
  const work = currentWork();
  const add = (key: string, text: string): keyof MergeResult => {
    if (!tryStore(key, text)) return "noRoom";
    work.set(key, text);
    return "added";
  };
  const mergeEntry = (key: string, text: string): keyof MergeResult => {
    if (work.get(key) === text) return "present";
    if (SINGLES.has(key)) return work.has(key) ? "differing" : add(key, text);
    const collection = backupCollectionOf(key);
    if (!collection) return "unreadable";
    const { prefix, max, isEditable, isValid } = collection;
    if (!tryOr(() => isValid(key.slice(prefix.length), text), false)) return "unreadable";
    const siblings = (): string[] => [...work.keys()].filter((other) => other.startsWith(prefix));
    if (!work.has(key)) return max && siblings().length >= max() ? "noRoom" : add(key, text);
    // Both versions are kept, but loading the same file again makes no further copy.
    const isNew = isEditable && siblings().every((other) => work.get(other) !== text);
    return isNew ? add(prefix + freshToken(10), text) : "present";
  };

  const merged: MergeResult = { added: [], present: [], differing: [], noRoom: [], unreadable: [] };
  for (const [key, text] of backup) merged[mergeEntry(key, text)].push(key);
  for (const key of new Set(merged.added.map((key) => backupCollectionOf(key)?.prefix ?? key)))
    announce(key);
  return merged;
}
