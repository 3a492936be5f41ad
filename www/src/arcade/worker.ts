/** The arcade engine's worker. It serves the `jobs` of every `games/FOLDER/jobs.ts`. */

import init, {
  initThreadPool,
  threadCount,
  wbg_rayon_start_worker,
} from "../../wasm/arcade/solarium";
import type { Jobs } from "../engine/protocol";
import { serve } from "../engine/serve";

const modules = import.meta.glob<Jobs>("../games/*/jobs.ts", { eager: true, import: "jobs" });
const jobs = Object.fromEntries(
  Object.entries(modules).flatMap(([path, own]) =>
    Object.entries(own).map(([name, job]) => [`${path.split("/").at(-2)}/${name}`, job]),
  ),
);

serve({ init, initThreadPool, threadCount, wbg_rayon_start_worker }, jobs);
