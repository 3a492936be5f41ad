/** The worker that serves Sol's jobs. */

import init, {
  initThreadPool,
  threadCount,
  wbg_rayon_start_worker,
} from "../../../../wasm/sol/solarium";
import { serve } from "../../../engine/serve";
import { installShippedWeights } from "../weights";
import { jobs } from "./jobs";

const prepare = installShippedWeights;
serve({ init, prepare, initThreadPool, threadCount, wbg_rayon_start_worker }, jobs);
