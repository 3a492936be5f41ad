/** Lets a view that lists characters show the searches' results without waiting for their module. */

import { readAll } from "../../../shell/storage";
import { hasJobsCore, loadJobsCore } from "../engine/core";

/** Whether the searches' slots can be read yet. If one is stored, this starts to fetch what it takes. */
export function canOpenSearches(): boolean {
  if (hasJobsCore.value) return true;
  const stored = readAll("run.");
  // After a failure the list goes without them, and the Evolve view says what is wrong.
  if (["balanced", "atlas", "published"].some((name) => stored?.has(name)))
    loadJobsCore().catch(() => {});
  return false;
}
