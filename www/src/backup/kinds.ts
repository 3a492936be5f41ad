/** What a backup holds. Whatever is not listed here, such as secrets and tokens, stays out of it. */

import { MAX_KEPT } from "../arcade/limits";
import { catalogue, openLink } from "../core";
import { hasShapeOf, listOf } from "../shell/shape";

/** Entries whose keys start with `prefix`. */
export interface Collection {
  prefix: string;
  noun: string;
  /** `id` is the rest of the key. It may throw instead of saying no. */
  isValid(id: string, text: string): boolean;
  max?(): number;
  /** What of the stored text goes into a backup, if not all. */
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

export const COLLECTIONS: Collection[] = [
  { prefix: "character.", noun: "character", isValid: isKept, max: () => catalogue.maxCollection },
  { prefix: "mission.", noun: "mission", isValid: isKept, max: () => MAX_KEPT },
  { prefix: "game.", noun: "evolved game", isValid: isKept, max: () => MAX_KEPT },
  { prefix: "level.", noun: "level", isValid: isKept, max: () => MAX_KEPT },
  { prefix: "study.draft.", noun: "study draft", isValid: isStudy, isEditable: true },
  { prefix: "study.issued.", noun: "study link", isValid: isStudy },
  {
    prefix: "vote.",
    noun: "vote",
    isValid: (_, text) => hasShapeOf(JSON.parse(text), VOTE),
    // With its replays, another browser would send it to the server as a second voter's.
    exported: (text) => JSON.stringify({ vote: JSON.parse(text).vote }),
  },
];

/** What a browser has only one of, by key. Their readers check them, and report a damaged one. */
export const SINGLES = new Map([
  ["run.atlas", { noun: "run", name: "the last atlas" }],
  ["run.published", { noun: "run", name: "the unfinished run of Sol" }],
  ["run.board", { noun: "run", name: "the last run of board games" }],
  ["run.chase", { noun: "run", name: "the last run of predator/prey games" }],
  ["run.vgdl", { noun: "run", name: "the last run of levels" }],
  ["preference.missionDraft", { noun: "editor draft", name: "the mission in the designer" }],
  ["preference.vgdlGame", { noun: "editor draft", name: "the game in the level editor" }],
  ["preference.unfinishedGame", { noun: "unfinished game", name: "the unfinished game" }],
  ["preference.bindings", { noun: "control setting", name: "the keys" }],
  ["preference.gamepads", { noun: "control setting", name: "the gamepad mappings" }],
  ["preference.aimForMe", { noun: "control setting", name: "the choice of aiming" }],
]);

export function collectionOf(key: string): Collection | undefined {
  return COLLECTIONS.find(({ prefix }) => key.startsWith(prefix));
}
