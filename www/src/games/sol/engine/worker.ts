/** The worker that serves Sol's jobs. */

import init, {
  initThreadPool,
  installWeights,
  threadCount,
  wbg_rayon_start_worker,
} from "../../../../wasm/jobs/solarium";
import { serve } from "../../../engine/serve";
import { installShippedWeights } from "../weights";
import { jobs } from "./jobs";

const prepare = (): Promise<void> => installShippedWeights(installWeights);
serve({ init, prepare, initThreadPool, threadCount, wbg_rayon_start_worker }, jobs);
