/** Collects the visitor's work in this browser for a backup, and counts it. */

import { SINGLE_KINDS } from "../game/storage";
import { plural } from "../shell/format";
import { tryOr } from "../shell/functions";
import { readAll, unwritten } from "../shell/storage";
import type { Entries } from "./file";
import { backupCollectionOf, COLLECTIONS, SINGLES } from "./kinds";

/** What a preference holds once it has been emptied. */
const EMPTY = ['""', "{}"];

function exported(key: string, text: string): string {
  return tryOr(() => backupCollectionOf(key)?.exported?.(text) ?? text, text);
}

/** Returns all that a backup holds, including what a full or blocked storage refused. */
export function currentWork(): Entries {
  const isWork = ([key, text]: [string, string]): boolean =>
    Boolean(backupCollectionOf(key)) || (SINGLES.has(key) && !EMPTY.includes(text));
  const work = [...(readAll("") ?? []), ...unwritten].filter(isWork);
  work.sort(([a], [b]) => Number(a > b) - Number(a < b));
  return new Map(work.map(([key, text]) => [key, exported(key, text)]));
}

/** Counts keys by their kind, as in "2 characters" and "1 run". */
export function countByKind(keys: string[]): string[] {
  const nouns = keys.map((key) => (backupCollectionOf(key) ?? SINGLES.get(key))?.noun);
  const order = new Set([...COLLECTIONS.map(({ noun }) => noun), ...SINGLE_KINDS]);
  return [...order].flatMap((noun) => {
    const { length } = nouns.filter((each) => each === noun);
    return length > 0 ? plural(length, noun) : [];
  });
}
