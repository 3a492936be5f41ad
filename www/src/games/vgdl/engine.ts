/** The page's handle on this game's jobs. */

import { arcadeJobs } from "../../arcade/engine";
import type { jobs } from "./jobs";

export const engine = arcadeJobs<typeof jobs>("vgdl");
