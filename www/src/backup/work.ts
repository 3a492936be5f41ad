/** The visitor's work in this browser: all of it for a backup, and in words. */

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

/** With what a full or blocked storage would not take. */
export function currentWork(): Entries {
  return new Map(
    [...(readAll("") ?? []), ...unwritten]
      .filter(
        ([key, text]) => backupCollectionOf(key) || (SINGLES.has(key) && !EMPTY.includes(text)),
      )
      .sort(([a], [b]) => Number(a > b) - Number(a < b))
      .map(([key, text]) => [key, exported(key, text)]),
  );
}

/** Such as "2 characters" and "1 run". */
export function describe(keys: string[]): string[] {
  const nouns = keys.map((key) => (backupCollectionOf(key) ?? SINGLES.get(key))?.noun);
  const order = new Set([...COLLECTIONS.map(({ noun }) => noun), ...SINGLE_KINDS]);
  return [...order].flatMap((noun) => {
    const { length } = nouns.filter((each) => each === noun);
    return length > 0 ? plural(length, noun) : [];
  });
}
