/** What a backup holds. Whatever is not listed here, such as secrets and tokens, stays out of it. */

import { openLink } from "../core";
import { games } from "../game/registry";
import { maxOf, type StoredSingle } from "../game/storage";
import { hasShapeOf, listOf } from "../shell/shape";

/** A kind of thing that is stored under keys that start with `prefix`. */
interface BackupCollection {
  prefix: string;
  noun: string;
  /** Checks an entry, whose `id` is the rest of its key. Throwing counts as false. */
  isValid(id: string, text: string): boolean;
  max?(): number;
  /** Returns the part of the stored text that goes into a backup. The default is all of it. */
  exported?(text: string): string;
  /** Whether two browsers can have different things under one key. */
  isEditable?: boolean;
}

function isLink(code: unknown): boolean {
  return typeof code === "string" && /^[\w-]+$/.test(code) && Boolean(openLink(code));
}

const isKept = (code: string, time: string): boolean => isLink(code) && Number(time) > 0;

const STUDY = {
  title: "",
  consent: "",
  items: listOf({ id: "" }),
  steps: listOf({ id: "", kind: "" }),
};
const isStudy = (_: string, text: string): boolean => hasShapeOf(JSON.parse(text), STUDY);

const VOTE = { vote: { playables: [isLink, isLink], ranks: [0, 0] } };

const ofGames = games.flatMap(({ storage }) =>
  [storage?.collection ?? [], storage?.otherCollections ?? []].flat(),
);

export const COLLECTIONS: BackupCollection[] = [
  ...ofGames.map((stored) => ({ ...stored, isValid: isKept, max: () => maxOf(stored) })),
  ...games.flatMap(({ storage }) =>
    storage?.drafts ? { ...storage.drafts, isEditable: true } : [],
  ),
  { prefix: "study.draft.", noun: "study draft", isValid: isStudy, isEditable: true },
  { prefix: "study.issued.", noun: "study link", isValid: isStudy },
  {
    prefix: "vote.",
    noun: "vote",
    isValid: (_, text) => hasShapeOf(JSON.parse(text), VOTE),
    // The replays are left out, or another browser would send the vote again as a second voter.
    exported: (text) => JSON.stringify({ vote: JSON.parse(text).vote }),
  },
];

const singles: StoredSingle[] = [
  ...games.flatMap(({ storage }) => storage?.singles ?? []),
  { key: "preference.bindings", noun: "control setting", name: "the keys" },
  { key: "preference.gamepads", noun: "control setting", name: "the gamepad mappings" },
];

/** The things that a browser has only one of, by key. They are checked only when they are used. */
export const SINGLES = new Map(singles.map((single) => [single.key, single]));

export function backupCollectionOf(key: string): BackupCollection | undefined {
  return COLLECTIONS.find(({ prefix }) => key.startsWith(prefix));
}
