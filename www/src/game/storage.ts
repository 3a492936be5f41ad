/** How a game declares what it keeps in the browser's storage, so that backups hold it. */

const DEFAULT_MAX = 500;

/** The keys of a `Collection`, which are its prefix followed by link codes. */
export interface StoredCollection {
  prefix: string;
  /** What one entry is called, in lower case. */
  noun: string;
  max?(): number;
}

/** The keys of things that are edited in place, which are their prefix followed by an id. */
export interface StoredDrafts {
  prefix: string;
  noun: string;
  /** Throwing counts as false. */
  isValid(id: string, text: string): boolean;
}

/** The kinds of thing that a browser has only one of, in the order in which a backup lists them. */
export const SINGLE_KINDS = [
  "run",
  "record",
  "editor draft",
  "unfinished game",
  "control setting",
  "weights list",
] as const;

/** One key, such as `run.NAME` of a `RunSlot` or `preference.NAME` of a `preference`. */
export interface StoredSingle {
  key: string;
  noun: (typeof SINGLE_KINDS)[number];
  /** What a backup calls it, in the sentence "Replace …". */
  name: string;
}

export function maxOf({ max }: StoredCollection): number {
  return max?.() ?? DEFAULT_MAX;
}
