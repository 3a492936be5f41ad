/** The worker that serves Sol's jobs. */

import init, {
  initThreadPool,
  threadCount,
  wbg_rayon_start_worker,
} from "../../../../wasm/sol/solarium";
import { serve } from "../../../engine/serve";
import { jobs } from "./jobs";

serve({ init, initThreadPool, threadCount, wbg_rayon_start_worker }, jobs);
