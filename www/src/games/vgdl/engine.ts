/** The page's handle on this game's jobs. */

import { defaultGeneratorSettings, type Level, type Playtest } from "../../arcade/core";
import { arcadeJobs } from "../../arcade/engine";
import type { jobs } from "./jobs";

export const engine = arcadeJobs<typeof jobs>("vgdl");

/** Returns the input of a job in which each computer player plays one level `plays` times. */
export function playtestOf({ description, level }: Level, plays: number): Playtest {
  return { description, levels: [[level, 1]], plays, steps: defaultGeneratorSettings().steps };
}
