/** What runs keep in the browser's storage. The front page reads it without opening them. */

import { Store } from "../../../shell/store";

/** A visitor can be in the middle of both. */
export type RunKind = "run" | "daily";

export interface SavedRun {
  /** The code of its link, which holds all that has been decided. */
  code: string;
  /** The number of the fight that is next, from the pick until the run is over. */
  round?: number;
  /** A daily run's day. */
  day?: number;
  /** The replay of a fight that was left in the middle. */
  fight?: string;
  /** A daily run's finished fights, which prove its score. */
  replays: string[];
}

export const savedRuns = new Store<SavedRun>("gauntlet.");

export const STORED_CHAMPIONS = { prefix: "champion.", noun: "champion" };
