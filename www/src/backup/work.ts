/** The visitor's work in this browser: all of it for a backup, and in words. */

import { plural } from "../shell/format";
import { readAll, unwritten } from "../shell/storage";
import type { Entries } from "./file";
import { COLLECTIONS, collectionOf, SINGLES } from "./kinds";

/** What a preference holds once it has been emptied. */
const EMPTY = ['""', "{}"];

function exported(key: string, text: string): string {
  try {
    return collectionOf(key)?.exported?.(text) ?? text;
  } catch {
    return text;
  }
}

/** With what a full or blocked storage would not take. */
export function currentWork(): Entries {
  return new Map(
    [...(readAll("") ?? []), ...unwritten]
      .filter(([key, text]) => collectionOf(key) || (SINGLES.has(key) && !EMPTY.includes(text)))
      .sort(([a], [b]) => Number(a > b) - Number(a < b))
      .map(([key, text]) => [key, exported(key, text)]),
  );
}

/** Such as "2 characters" and "1 run". */
export function describe(keys: string[]): string[] {
  const nouns = keys.map((key) => (collectionOf(key) ?? SINGLES.get(key))?.noun);
  const order = new Set([...COLLECTIONS, ...SINGLES.values()].map(({ noun }) => noun));
  return [...order].flatMap((noun) => {
    const { length } = nouns.filter((each) => each === noun);
    return length > 0 ? plural(length, noun) : [];
  });
}
